package example.server;

import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.ProblemKind;
import dev.symantics.Pure;
import dev.symantics.SymanticsException;
import dev.symantics.Syntax;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** What a server's own forms do: read the request's state, call back, fail, and hand out odd values. */
@Syntax
public interface HostSym<R> {
    /** What {@code rate} does on this thread. On a thread where it was not set, the rate is 0. */
    ThreadLocal<LongSupplier> RATE = ThreadLocal.withInitial(() -> () -> 0);

    /** The threads on which {@code audited} has run. */
    Set<Thread> AUDITORS = ConcurrentHashMap.newKeySet();

    Kind<R, Long> rate();

    Kind<R, Long> audited(Kind<R, Long> body);

    /** Calls back, though its parameter does not say so. */
    Kind<R, Long> callFirst(List<Kind<R, Function<Long, Long>>> functions);

    /** True if either side is, even if the other fails. */
    @Infix(symbol = "or", precedence = 2)
    Kind<R, Boolean> either(Kind<R, Boolean> a, Kind<R, Boolean> b);

    @Infix(symbol = "/", precedence = 7)
    Kind<R, Long> div(Kind<R, Long> a, Kind<R, Long> b);

    Kind<R, Long> costing(Kind<R, Long> steps);

    /** Throws whatever its body throws inside another exception, as a future does. */
    Kind<R, Boolean> wrapping(Kind<R, Boolean> body);

    /** The sum over a list of the host's that has a null in it. */
    Kind<R, Long> overHoles(Function<Kind<R, Long>, Kind<R, Long>> term);

    Kind<R, Long> overPairWithHole(BiFunction<Kind<R, Long>, Kind<R, Long>, Kind<R, Long>> term);

    /** A curried Java function, which throws for a second argument of 0 and gives null for 1. */
    Kind<R, Function<Long, Function<Long, Long>>> moody();

    /** A function of the host's, from a form whose type does not say that it is one. */
    <A> Kind<R, A> same(Kind<R, A> value);

    final class Meaning {
        private Meaning() {}

        static long rate() {
            return RATE.get().getAsLong();
        }

        static long audited(Supplier<Long> body) {
            AUDITORS.add(Thread.currentThread());
            return body.get();
        }

        static long callFirst(List<Function<Long, Long>> functions) {
            return functions.getFirst().apply(0L);
        }

        @Pure
        static boolean either(Supplier<Boolean> a, Supplier<Boolean> b) {
            try {
                if (a.get()) {
                    return true;
                }
            } catch (SymanticsException e) {
                if (e.kind() == ProblemKind.FAILURE && b.get()) {
                    return true;
                }
                throw e;
            }
            return b.get();
        }

        @Pure
        static long div(long a, long b) {
            return a / b;
        }

        @Pure
        static long costing(long steps) {
            Limits.charge(steps);
            return steps;
        }

        static boolean wrapping(Supplier<Boolean> body) {
            try {
                return body.get();
            } catch (RuntimeException e) {
                throw new CompletionException(e);
            }
        }

        static long overHoles(Function<Long, Long> term) {
            return Arrays.asList(1L, null).stream().mapToLong(term::apply).sum();
        }

        static long overPairWithHole(BiFunction<Long, Long, Long> term) {
            return term.apply(1L, null);
        }

        static Function<Long, Function<Long, Long>> moody() {
            return a -> b -> b == 1 ? null : Long.valueOf(a / b);
        }

        static <A> A same(A value) {
            return value;
        }
    }
}
