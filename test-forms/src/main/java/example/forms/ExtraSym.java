package example.forms;

import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.ProblemKind;
import dev.symantics.Pure;
import dev.symantics.SymanticsException;
import dev.symantics.Syntax;
import io.vavr.Function3;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;

/** A user's forms, with every kind of parameter. */
@Syntax
public interface ExtraSym<R> {
    @Infix(symbol = "/", precedence = 7)
    Kind<R, Long> div(Kind<R, Long> a, Kind<R, Long> b);

    Kind<R, String> text(String text);

    Kind<R, Long> digits(List<Kind<R, Long>> terms);

    <A> Kind<R, A> orElse(Kind<R, A> attempt, Kind<R, A> fallback);

    Kind<R, Long> sum(Kind<R, Long> count, Function<Kind<R, Long>, Kind<R, Long>> body);

    Kind<R, Long> withThree(Function3<Kind<R, Long>, Kind<R, Long>, Kind<R, Long>, Kind<R, Long>> body);

    /** A let by name. */
    <A, B> Kind<R, B> alias(Kind<R, A> value, Function<Kind<R, A>, Kind<R, B>> body);

    Kind<R, Long> next(Kind<R, AtomicLong> counter);

    /** What the forms compute. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static long div(long a, long b) {
            return a / b;
        }

        static String text(String text) {
            return text;
        }

        static long digits(List<Long> terms) {
            return terms.stream().reduce(0L, (number, digit) -> 10 * number + digit);
        }

        static <A> A orElse(Supplier<A> attempt, Supplier<A> fallback) {
            try {
                return attempt.get();
            } catch (SymanticsException e) {
                if (e.problem().kind() != ProblemKind.FAILURE) {
                    throw e;
                }
                return fallback.get();
            }
        }

        static long sum(long count, Function<Long, Long> body) {
            long sum = 0;
            for (long i = 1; i <= count; i++) {
                sum += body.apply(i);
            }
            return sum;
        }

        static long withThree(Function3<Long, Long, Long, Long> body) {
            return body.apply(1L, 2L, 3L);
        }

        static <A, B> B alias(Supplier<A> value, Function<Supplier<A>, B> body) {
            return body.apply(value);
        }

        static long next(AtomicLong counter) {
            return counter.incrementAndGet();
        }
    }
}
