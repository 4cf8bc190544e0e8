package example.notes;

import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Mixfix;
import dev.symantics.Prefix;
import dev.symantics.Syntax;
import dev.symantics.base.Symantics;
import java.time.DayOfWeek;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.NullMarked;

/** A user's language with every kind of parameter and notation, chosen to be awkward to parse. */
@Syntax
@Language
@NullMarked
public interface NotesSym<R> extends Symantics<R> {
    @Bare
    Kind<R, String> text(String text);

    Kind<R, String> stamp(DayOfWeek day, double amount, int count, boolean paid);

    Kind<R, Long> zero();

    <A> Kind<R, List<A>> list(List<Kind<R, A>> items);

    <A, B> Kind<R, B> fold(
            Kind<R, List<A>> items, Kind<R, B> start, BiFunction<Kind<R, B>, Kind<R, A>, Kind<R, B>> step);

    @Mixfix("for #body in $items do $body")
    <A, B> Kind<R, List<B>> each(Function<Kind<R, A>, Kind<R, B>> body, Kind<R, List<A>> items);

    @Mixfix("with #body := $value; $body")
    <A, B> Kind<R, B> with(Kind<R, A> value, Function<Kind<R, A>, Kind<R, B>> body);

    @Infix(symbol = "and", precedence = 3)
    Kind<R, Long> both(Kind<R, Long> a, Kind<R, Long> b);

    @Mixfix("between $low and $high")
    Kind<R, Long> between(Kind<R, Long> low, Kind<R, Long> high);

    @Mixfix("|$a|")
    Kind<R, Long> abs(Kind<R, Long> a);

    @Mixfix("max($a, $b)")
    Kind<R, Long> max(Kind<R, Long> a, Kind<R, Long> b);

    @Mixfix("{$a by $factor}")
    Kind<R, Long> scale(Kind<R, Long> a, long factor);

    @Prefix(symbol = "größe")
    Kind<R, Long> size(Kind<R, String> text);

    @Infix(symbol = ">>", precedence = 5)
    Kind<R, Long> shift(Kind<R, Long> a, Kind<R, Long> b);

    final class Meaning {
        private Meaning() {}

        static String text(String text) {
            return text;
        }

        static String stamp(DayOfWeek day, double amount, int count, boolean paid) {
            return day + " " + amount + " " + count + " " + paid;
        }

        static long zero() {
            return 0;
        }

        static <A> List<A> list(List<A> items) {
            return items;
        }

        static <A, B> B fold(List<A> items, B start, BiFunction<B, A, B> step) {
            B result = start;
            for (A item : items) {
                result = step.apply(result, item);
            }
            return result;
        }

        static <A, B> List<B> each(Function<A, B> body, List<A> items) {
            return items.stream().map(body).toList();
        }

        static <A, B> B with(A value, Function<A, B> body) {
            return body.apply(value);
        }

        static long both(long a, long b) {
            return a & b;
        }

        static long between(long low, long high) {
            return high - low;
        }

        static long abs(long a) {
            return a < 0 ? -a : a;
        }

        static long max(long a, long b) {
            return Math.max(a, b);
        }

        static long scale(long a, long factor) {
            return a * factor;
        }

        static long size(String text) {
            return text.length();
        }

        static long shift(long a, long b) {
            return a >> b;
        }
    }
}
