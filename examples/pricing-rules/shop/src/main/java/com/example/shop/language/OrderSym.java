package com.example.shop.language;

import com.example.shop.model.Category;
import com.example.shop.model.Line;
import com.example.shop.model.Money;
import com.example.shop.model.Order;
import com.example.shop.model.Sku;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.form.Codec;
import java.time.LocalDate;
import java.util.function.Function;

/** The fields of an order and of its lines. */
@Syntax
public interface OrderSym<R> {
    /** The one kind of literal here that the library cannot spell by itself. */
    Codec<Sku> SKU = Codec.of(Sku.class, Sku::code, Sku::new);

    Kind<R, String> customer(Kind<R, Order> order);

    Kind<R, LocalDate> placed(Kind<R, Order> order);

    Kind<R, Money> total(Kind<R, Order> order);

    /** A binder: {@code any line of order where quantity(line) >= 10}. */
    @Mixfix("any #test of $order where $test")
    Kind<R, Boolean> any(Kind<R, Order> order, Function<Kind<R, Line>, Kind<R, Boolean>> test);

    Kind<R, Long> quantity(Kind<R, Line> line);

    Kind<R, Money> price(Kind<R, Line> line);

    Kind<R, Boolean> inCategory(Kind<R, Line> line, Category category);

    Kind<R, Boolean> hasSku(Kind<R, Line> line, Sku sku);

    /** What the forms compute. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static String customer(Order order) {
            return order.customer();
        }

        @Pure
        public static LocalDate placed(Order order) {
            return order.placed();
        }

        @Pure
        public static Money total(Order order) {
            return order.total();
        }

        @Pure
        public static boolean any(Order order, Function<Line, Boolean> test) {
            return order.lines().stream().anyMatch(test::apply);
        }

        @Pure
        public static long quantity(Line line) {
            return line.quantity();
        }

        @Pure
        public static Money price(Line line) {
            return line.price();
        }

        @Pure
        public static boolean inCategory(Line line, Category category) {
            return line.category() == category;
        }

        @Pure
        public static boolean hasSku(Line line, Sku sku) {
            return line.sku().equals(sku);
        }
    }
}
