package dev.symantics.benchmarks.runaways;

import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.ProblemKind;
import dev.symantics.Pure;
import dev.symantics.SymanticsException;
import dev.symantics.Syntax;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One form for each way in which a host's meaning can take part in a runaway.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface HostSym<R> {
    /** Not pure: it reads a thread-local. */
    Kind<R, Long> rate();

    /** Not pure, and calls back. */
    Kind<R, Long> audited(Kind<R, Long> body);

    /** Calls back, and goes on after a failure. */
    Kind<R, Long> orElse(Kind<R, Long> first, Kind<R, Long> second);

    /** Calls back in a loop. */
    Kind<R, Long> sum(Kind<R, Long> count, Function<Kind<R, Long>, Kind<R, Long>> term);

    Kind<R, Long> div(Kind<R, Long> a, Kind<R, Long> b);

    Kind<R, Long> last(List<Kind<R, Long>> values);

    Kind<R, String> text(String value);

    /** Charges for its work. */
    Kind<R, String> twice(Kind<R, String> text);

    /** What the forms do. */
    final class Meaning {
        private static final ThreadLocal<Long> RATE = ThreadLocal.withInitial(() -> 1L);

        private Meaning() {}

        static long rate() {
            return RATE.get();
        }

        static long audited(Supplier<Long> body) {
            return RATE.get() * body.get();
        }

        @Pure
        static long orElse(Supplier<Long> first, Supplier<Long> second) {
            try {
                return first.get();
            } catch (SymanticsException e) {
                if (e.kind() != ProblemKind.FAILURE) {
                    throw e;
                }
                return second.get();
            }
        }

        @Pure
        static long sum(long count, Function<Long, Long> term) {
            long sum = 0;
            for (long i = 0; i < count; i++) {
                sum += term.apply(i);
            }
            return sum;
        }

        @Pure
        static long div(long a, long b) {
            return a / b;
        }

        @Pure
        static long last(List<Long> values) {
            return values.getLast();
        }

        @Pure
        static String text(String value) {
            return value;
        }

        @Pure
        static String twice(String text) {
            Limits.charge(2L * text.length());
            return text + text;
        }
    }
}
