package com.example.shop.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/**
 * What a customer bought on one day.
 *
 * @param total the price of all the lines, in euros
 */
public record Order(long id, String customer, LocalDate placed, List<Line> lines, BigDecimal total) {
    public Order {
        lines = List.copyOf(lines);
    }

    /** An order whose total is worked out from its lines. */
    public static Order of(long id, String customer, LocalDate placed, List<Line> lines) {
        BigDecimal total = lines.stream()
                .map(line -> line.price().multiply(BigDecimal.valueOf(line.quantity())))
                .reduce(new BigDecimal("0.00"), BigDecimal::add);
        return new Order(id, customer, placed, lines, total);
    }
}
