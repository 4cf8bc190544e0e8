package dev.symantics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Any;
import dev.symantics.Limits;
import dev.symantics.SymanticsException;
import dev.symantics.linear.Context.Free;
import dev.symantics.linear.Context.Used;
import dev.symantics.linear.Context.With;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class LinearTest {
    @Test
    void aLinearFunctionOfAFunction() {
        // snippet linear-first
        var term = Linear.of(l -> l.lam(l.add(l.app(l.z(), l.lit(1)), l.lit(2))));

        assertThat(term).hasToString("(\\!x0 -> ((x0 1) + 2))");
        assertThat(term.eval().apply(n -> n + 1)).isEqualTo(4);
        // end snippet
    }

    @Test
    void variablesMayBeUsedInAnyOrder() {
        var term = Linear.of(l -> l.lam(l.lam(l.add(l.z(), l.s(l.z())))));

        assertThat(term).hasToString("(\\!x0 -> (\\!x1 -> (x1 + x0)))");
        assertThat(term.eval().apply(40L).apply(2L)).isEqualTo(42);
    }

    @Test
    void anOrdinaryVariableIsUsedTwice() {
        // snippet linear-ordinary
        var term = Linear.of(l -> l.ordinaryLam(l.lam(l.add(l.s(l.ordinaryZ()), l.add(l.z(), l.s(l.ordinaryZ()))))));

        assertThat(term).hasToString("(\\x0 -> (\\!x1 -> (x0 + (x1 + x0))))");
        assertThat(term.eval().apply(20L).apply(2L)).isEqualTo(42);
        // end snippet
    }

    @Test
    void anAffineVariableIsDroppedOrUsed() {
        var second = Linear.of(l -> l.app(l.app(l.affineLam(l.affineLam(l.z())), l.lit(-1)), l.lit(2)));

        assertThat(second).hasToString("(((\\?x0 -> (\\?x1 -> x1)) (-1)) 2)");
        assertThat(second.eval()).isEqualTo(2);
    }

    @Test
    void aChainOf100000UnderABinder() {
        var term = Linear.of(l -> l.lam(plusOnes(l, 100_000)));

        assertThat(term.eval().apply(1L)).isEqualTo(100_001);
        assertThat(term.toString()).endsWith(" + 1) + 1))").hasSize(600_012);
    }

    @Test
    void theLimitsEndALongRun() {
        assertThat(doublings(10).eval()).isEqualTo(1024);
        assertThatThrownBy(() -> doublings(60).eval(Limits.DEFAULT.withMaxSteps(10_000)))
                .isInstanceOf(SymanticsException.class)
                .hasMessageContaining("step limit of 10,000");
        assertThatThrownBy(() -> doublings(60).eval(Limits.DEFAULT.withMaxCalls(20)))
                .hasMessageContaining("call limit of 20");
    }

    @Test
    void anInterruptEndsALongRun() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> doublings(60).eval()).hasMessageContaining("interrupted");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void eachCallFromJavaHasTheLimitsAnew() {
        var successor = Linear.of(l -> l.lam(l.add(l.z(), l.lit(1)))).eval(Limits.DEFAULT.withMaxSteps(3));

        assertThat(successor.andThen(successor).andThen(successor).apply(0L)).isEqualTo(3);
    }

    private static <R, H> Kind3<R, With<Free<Long>, H>, With<Used, H>, Long> plusOnes(LinearSym<R> l, int count) {
        Kind3<R, With<Free<Long>, H>, With<Used, H>, Long> sum = l.z();
        for (int i = 0; i < count; i++) {
            sum = l.add(sum, l.lit(1));
        }
        return sum;
    }

    /** Counts to 2 to the n, by applying {@code \f -> \!x -> f (f x)} to the successor n times. */
    private static Linear<Long> doublings(int n) {
        return Linear.of(l -> {
            Kind3<Any, Context.Empty, Context.Empty, LinearFunction<Long, Long>> f = l.lam(l.add(l.z(), l.lit(1)));
            for (int i = 0; i < n; i++) {
                f = l.ordinaryApp(twice(l), f);
            }
            return l.app(f, l.lit(0));
        });
    }

    private static <R, H, A> Kind3<R, H, H, Function<LinearFunction<A, A>, LinearFunction<A, A>>> twice(
            OrdinarySym<R> l) {
        return l.ordinaryLam(l.lam(l.app(l.s(l.ordinaryZ()), l.app(l.s(l.ordinaryZ()), l.z()))));
    }
}
