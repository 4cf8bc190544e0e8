package com.example.shop.model;

import static com.example.shop.model.Category.COFFEE;
import static com.example.shop.model.Category.CROCKERY;
import static com.example.shop.model.Category.TEA;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** Made-up orders, to try rules on. */
public final class Orders {
    public static final List<Order> SAMPLES = List.of(
            order(1, "O'Brien", "2026-03-02", line("TEA-01", TEA, 12, "4.35"), line("CUP-07", CROCKERY, 2, "24.90")),
            order(2, "Zoë's Café", "2026-03-07", line("BEAN-03", COFFEE, 20, "11.10")),
            order(3, "100% Tea", "2026-02-28", line("TEA-01", TEA, 1, "4.35"), line("TEA-02", TEA, 9, "0.10")),
            order(4, "Corner Shop", "2026-06-01", line("POT-01", CROCKERY, 1, "100.00")),
            order(5, "Corner Shop", "2026-05-31"));

    private Orders() {}

    private static Order order(long id, String customer, String placed, Line... lines) {
        return Order.of(id, customer, LocalDate.parse(placed), List.of(lines));
    }

    private static Line line(String sku, Category category, long quantity, String price) {
        return new Line(sku, category, quantity, new BigDecimal(price));
    }
}
