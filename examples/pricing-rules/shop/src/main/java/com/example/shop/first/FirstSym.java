package com.example.shop.first;

import com.example.shop.model.Category;
import com.example.shop.model.Line;
import com.example.shop.model.Order;
import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Syntax;
import dev.symantics.form.Codec;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/** The shop's own forms in the first language. Stored rules depend on their names and notation, so these never change. */
@Syntax
public interface FirstSym<R> {
    Codec<Sku> SKU = Codec.of(Sku.class, Sku::code, Sku::new);

    Kind<R, String> customer(Kind<R, Order> order);

    Kind<R, LocalDate> placed(Kind<R, Order> order);

    Kind<R, BigDecimal> total(Kind<R, Order> order);

    @Mixfix("any #test of $order where $test")
    Kind<R, Boolean> any(Kind<R, Order> order, Function<Kind<R, Line>, Kind<R, Boolean>> test);

    Kind<R, Long> quantity(Kind<R, Line> line);

    Kind<R, BigDecimal> price(Kind<R, Line> line);

    Kind<R, Boolean> inCategory(Kind<R, Line> line, Category category);

    Kind<R, Boolean> hasSku(Kind<R, Line> line, Sku sku);

    Kind<R, BigDecimal> eur(BigDecimal amount);

    @Infix(symbol = "plus", precedence = 6)
    Kind<R, BigDecimal> plus(Kind<R, BigDecimal> a, Kind<R, BigDecimal> b);

    @Infix(symbol = "minus", precedence = 6)
    Kind<R, BigDecimal> minus(Kind<R, BigDecimal> a, Kind<R, BigDecimal> b);

    Kind<R, BigDecimal> percent(BigDecimal rate, Kind<R, BigDecimal> whole);

    Kind<R, BigDecimal> rounded(Kind<R, BigDecimal> a);

    @Infix(symbol = "atLeast", precedence = 4)
    Kind<R, Boolean> atLeast(Kind<R, BigDecimal> a, Kind<R, BigDecimal> b);

    @Bare
    Kind<R, String> text(String text);

    @Mixfix("list $items")
    Kind<R, List<String>> list(List<Kind<R, String>> items);

    @Infix(symbol = "is", precedence = 4)
    Kind<R, Boolean> is(Kind<R, String> a, Kind<R, String> b);

    @Infix(symbol = "startsWith", precedence = 4)
    Kind<R, Boolean> startsWith(Kind<R, String> text, Kind<R, String> start);

    @Infix(symbol = "among", precedence = 4)
    Kind<R, Boolean> among(Kind<R, String> text, Kind<R, List<String>> texts);

    Kind<R, LocalDate> date(LocalDate date);

    @Infix(symbol = "before", precedence = 4)
    Kind<R, Boolean> before(Kind<R, LocalDate> a, Kind<R, LocalDate> b);

    /** What the forms computed, which the tests hold {@link Migration} to. */
    final class Meaning {
        private Meaning() {}

        static String customer(Order order) {
            return order.customer();
        }

        static LocalDate placed(Order order) {
            return order.placed();
        }

        static BigDecimal total(Order order) {
            return order.total();
        }

        static boolean any(Order order, Function<Line, Boolean> test) {
            return order.lines().stream().anyMatch(test::apply);
        }

        static long quantity(Line line) {
            return line.quantity();
        }

        static BigDecimal price(Line line) {
            return line.price();
        }

        static boolean inCategory(Line line, Category category) {
            return line.category() == category;
        }

        static boolean hasSku(Line line, Sku sku) {
            return line.sku().equals(sku.code());
        }

        static BigDecimal eur(BigDecimal amount) {
            return amount;
        }

        static BigDecimal plus(BigDecimal a, BigDecimal b) {
            return a.add(b);
        }

        static BigDecimal minus(BigDecimal a, BigDecimal b) {
            return a.subtract(b);
        }

        static BigDecimal percent(BigDecimal rate, BigDecimal whole) {
            return whole.multiply(rate.movePointLeft(2));
        }

        static BigDecimal rounded(BigDecimal a) {
            return a.setScale(2, RoundingMode.HALF_UP);
        }

        static boolean atLeast(BigDecimal a, BigDecimal b) {
            return a.compareTo(b) >= 0;
        }

        static String text(String text) {
            return text;
        }

        static List<String> list(List<String> items) {
            return items;
        }

        static boolean is(String a, String b) {
            return a.equals(b);
        }

        static boolean startsWith(String text, String start) {
            return text.startsWith(start);
        }

        static boolean among(String text, List<String> texts) {
            return texts.contains(text);
        }

        static LocalDate date(LocalDate date) {
            return date;
        }

        static boolean before(LocalDate a, LocalDate b) {
            return a.isBefore(b);
        }
    }
}
