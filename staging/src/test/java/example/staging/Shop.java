package example.staging;

import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Syntax;
import example.forms.ExtraSym;

/** A user's language: forms with every kind of parameter, a class as a type, and meanings that can be inlined. */
@Syntax
@Language(types = Shop.Order.class)
public interface Shop<R> extends Pcf<R>, ExtraSym<R> {
    interface Priced {
        long price();
    }

    record Order(long price) implements Priced {}

    Kind<R, Long> price(Kind<R, Priced> item);

    Kind<R, Long> total(Kind<R, Order> order);

    Kind<R, Double> half(Kind<R, Double> x);

    Kind<R, Long> max(Kind<R, Long> a, Kind<R, Long> b);

    Kind<R, Long> less(Kind<R, Long> a, Kind<R, Long> b);

    Kind<R, Boolean> xor(Kind<R, Boolean> a, Kind<R, Boolean> b);

    Kind<R, Long> shift(Kind<R, Long> a, long bits);

    <A> Kind<R, A> same(Kind<R, A> a);

    Kind<R, Long> parse(String text);

    final class Meaning {
        private Meaning() {}

        static long price(Priced item) {
            return item.price();
        }

        static long total(Order order) {
            return order.price();
        }

        static double half(double x) {
            return x / 2;
        }

        static long max(long a, long b) {
            if (a > b) {
                return a;
            }
            return b;
        }

        static long less(long a, long b) {
            return b - a;
        }

        static boolean xor(boolean a, boolean b) {
            return a != b;
        }

        static long shift(long a, long bits) {
            return a << bits;
        }

        static <A> A same(A a) {
            return a;
        }

        static Long parse(String text) {
            return text.isEmpty() ? null : Long.valueOf(text);
        }
    }
}
