package library;

import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Prefix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.form.Codec;
import io.vavr.Function3;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** A syntax with every kind of notation, parameter and codec that the first release had. */
@Syntax
public interface EverySym<R> {
    record Sku(String code) {}

    Codec<Sku> SKU = Codec.of(Sku.class, Sku::code, Sku::new);

    @Bare
    Kind<R, String> text(String text);

    Kind<R, Long> zero();

    Kind<R, Long> stock(Sku sku);

    Kind<R, String> stamp(DayOfWeek day, LocalDate date, BigDecimal price, double share, int count, boolean paid);

    @Infix(symbol = "/", precedence = 7)
    Kind<R, Long> div(Kind<R, Long> a, Kind<R, Long> b);

    @Infix(symbol = "then_also", precedence = 3)
    Kind<R, String> join(Kind<R, String> a, Kind<R, String> b);

    @Prefix(symbol = "~")
    Kind<R, Long> invert(Kind<R, Long> a);

    @Prefix(symbol = "length")
    Kind<R, Long> size(Kind<R, String> text);

    @Mixfix("{$a by $factor}")
    Kind<R, Long> scale(Kind<R, Long> a, long factor);

    @Mixfix("max($a, $b)")
    Kind<R, Long> max(Kind<R, Long> a, Kind<R, Long> b);

    @Mixfix("for #body in $items do $body")
    <A, B> Kind<R, List<B>> for_(Kind<R, List<A>> items, Function<Kind<R, A>, Kind<R, B>> body);

    @Mixfix(value = "with #body := $value; $body", recursive = true)
    <A, B> Kind<R, B> alias(Kind<R, A> value, Function<Kind<R, A>, Kind<R, B>> body);

    <A> Kind<R, List<A>> list(List<Kind<R, A>> items);

    <A> Kind<R, A> firstOr(Kind<R, List<A>> list, Kind<R, A> otherwise);

    <A, B> Kind<R, B> fold(
            Kind<R, List<A>> items, Kind<R, B> start, BiFunction<Kind<R, B>, Kind<R, A>, Kind<R, B>> step);

    Kind<R, Long> withThree(Function3<Kind<R, Long>, Kind<R, Long>, Kind<R, Long>, Kind<R, Long>> body);

    default Kind<R, Long> sign(Kind<R, Long> a) {
        return div(a, max(a, invert(a)));
    }

    final class Meaning {
        private Meaning() {}

        @Pure
        static String text(String text) {
            return text;
        }

        @Pure
        static long zero() {
            return 0;
        }

        static Long stock(Sku sku) {
            return (long) sku.code().length();
        }

        static String stamp(DayOfWeek day, LocalDate date, BigDecimal price, double share, int count, boolean paid) {
            return List.of(day, date, price, share, count, paid).toString();
        }

        @Pure
        static long div(long a, long b) {
            return a / b;
        }

        @Pure
        static String join(String a, String b) {
            return a + b;
        }

        @Pure
        static long invert(long a) {
            return ~a;
        }

        static long size(String text) {
            return text.length();
        }

        static long scale(long a, long factor) {
            return a * factor;
        }

        static long max(long a, long b) {
            return a < b ? b : a;
        }

        static <A, B> List<B> for_(List<A> items, Function<A, B> body) {
            return items.stream().map(body).toList();
        }

        static <A, B> B alias(Supplier<A> value, Function<Supplier<A>, B> body) {
            return body.apply(value);
        }

        @Pure
        static <A> List<A> list(List<A> items) {
            return items;
        }

        @Pure
        static <A> A firstOr(List<A> list, Supplier<A> otherwise) {
            return list.isEmpty() ? otherwise.get() : list.getFirst();
        }

        static <A, B> B fold(List<A> items, B start, BiFunction<B, A, B> step) {
            B result = start;
            for (A item : items) {
                result = step.apply(result, item);
            }
            return result;
        }

        static long withThree(Function3<Long, Long, Long, Long> body) {
            return body.apply(1L, 2L, 3L);
        }
    }
}
