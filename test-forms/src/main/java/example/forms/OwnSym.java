package example.forms;

import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** A user's forms, of which no pass has heard. */
@Syntax
public interface OwnSym<R> {
    @Infix(symbol = "/", precedence = 7)
    Kind<R, Long> div(Kind<R, Long> a, Kind<R, Long> b);

    /** Not pure. */
    Kind<R, Long> ask(Kind<R, Long> a);

    /** Takes a literal and gives an integer, but does not spell one. */
    Kind<R, Long> dozens(long n);

    Kind<R, String> text(String text);

    Kind<R, String> join(Kind<R, String> a, Kind<R, String> b);

    /** Gives a value of a type that has no literals. */
    Kind<R, List<Long>> listOf(List<Kind<R, Long>> elements);

    Kind<R, Long> total(Kind<R, List<Long>> list);

    <A> Kind<R, A> second(Kind<R, Long> a, Kind<R, A> b);

    Kind<R, Long> ifZero(Kind<R, Long> test, Kind<R, Long> yes, Kind<R, Long> no);

    Kind<R, Long> countWhile(Kind<R, Boolean> test);

    Kind<R, Long> sum(Kind<R, Long> count, Function<Kind<R, Long>, Kind<R, Long>> body);

    /** A let by name. */
    Kind<R, Long> alias(Kind<R, Long> value, Function<Kind<R, Long>, Kind<R, Long>> body);

    Kind<R, Long> atZero(Kind<R, Function<Long, Long>> function);

    /** What the forms compute. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static long div(long a, long b) {
            return a / b;
        }

        static long ask(long a) {
            return a;
        }

        @Pure
        static long dozens(long n) {
            return 12 * n;
        }

        @Pure
        static String text(String text) {
            return text;
        }

        @Pure
        static String join(String a, String b) {
            return a + b;
        }

        @Pure
        static List<Long> listOf(List<Long> elements) {
            return elements;
        }

        @Pure
        static long total(List<Long> list) {
            return list.stream().reduce(0L, Long::sum);
        }

        @Pure
        static <A> A second(long a, A b) {
            return b;
        }

        @Pure
        static long ifZero(long test, Supplier<Long> yes, Supplier<Long> no) {
            return test == 0 ? yes.get() : no.get();
        }

        @Pure
        static long countWhile(Supplier<Boolean> test) {
            long count = 0;
            while (test.get()) {
                count++;
            }
            return count;
        }

        @Pure
        static long sum(long count, Function<Long, Long> body) {
            return count <= 0 ? 0 : body.apply(count) + sum(count - 1, body);
        }

        static long alias(Supplier<Long> value, Function<Supplier<Long>, Long> body) {
            return body.apply(value);
        }

        @Pure
        static long atZero(Function<Long, Long> function) {
            return function.apply(0L);
        }
    }
}
