package dev.symantics.debruijn;

import static dev.symantics.base.SymanticsLang.SYMANTICS;
import static dev.symantics.type.Type.INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Kind2;
import dev.symantics.Limits;
import dev.symantics.SymanticsException;
import dev.symantics.eval.Eval;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DeBruijnTest {
    /** The paper's open term: it needs an integer in its environment. */
    static <R, H> Kind2<R, With<Long, H>, Function<Long, Long>> td2o(DeBruijnSym<R> d) {
        return d.lam(d.add(d.z(), d.s(d.z())));
    }

    @Test
    void thePapersTerms() {
        // snippet debruijn-first
        var td3 = DeBruijn.of(d -> d.lam(d.add(d.app(d.z(), d.lit(1)), d.lit(2))));

        assertThat(td3.eval().apply(n -> n + 2)).isEqualTo(5);
        assertThat(td3).hasToString("(\\x0 -> ((x0 1) + 2))");
        // end snippet
        assertThat(DeBruijn.of(d -> d.add(d.lit(1), d.lit(2))).eval()).isEqualTo(3);
    }

    @Test
    void aBinderClosesAnOpenTerm() {
        var closed = DeBruijn.of(d -> d.lam(td2o(d)));

        assertThat(closed).hasToString("(\\x0 -> (\\x1 -> (x1 + x0)))");
        assertThat(closed.eval().apply(40L).apply(2L)).isEqualTo(42);
    }

    @Test
    void weakeningAWholeTermCapturesNothing() {
        var term = DeBruijn.of(d -> d.app(d.app(d.lam(d.lam(d.s(td2o(d)))), d.lit(40)), d.lit(0)));

        assertThat(term).hasToString("(((\\x0 -> (\\x1 -> (\\x2 -> (x2 + x0)))) 40) 0)");
        assertThat(term.eval().apply(2L)).isEqualTo(42);
        assertThat(Eval.run(term.toNamed()).apply(2L)).isEqualTo(42);
    }

    @Test
    void namesBecomeIndicesAndComeBack() {
        // snippet debruijn-named
        var named = SYMANTICS.term(s -> s.lam(INT, x -> s.lam(INT, y -> s.sub(x, y))));
        var indexed = DeBruijn.fromNamed(named);

        assertThat(indexed.eval().apply(50L).apply(8L)).isEqualTo(42);
        assertThat(indexed.toNamed()).hasToString("(\\x0 -> (\\x1 -> (x0 + (-x1))))");
        // end snippet
    }

    @Test
    void aChainOf100000Binders() {
        var term = DeBruijn.of(d -> d.app(d.lam(successors(d, 100_000)), d.lit(0)));

        assertThat(term.eval()).isEqualTo(100_000);
        assertThat(DeBruijn.fromNamed(term.toNamed()).eval()).isEqualTo(100_000);
    }

    @Test
    void theLimitsAndAnInterruptEndARun() {
        var term = DeBruijn.of(d -> d.lam(successors(d, 100)));

        assertThatThrownBy(() -> term.eval(Limits.DEFAULT.withMaxSteps(50)).apply(0L))
                .isInstanceOf(SymanticsException.class)
                .hasMessageContaining("step limit of 50");
        assertThatThrownBy(() -> term.eval(Limits.DEFAULT.withMaxCalls(50)).apply(0L))
                .hasMessageContaining("call limit of 50");
        Thread.currentThread().interrupt();
        assertThatThrownBy(term::eval).hasMessageContaining("interrupted");
        assertThat(Thread.interrupted()).isTrue();
    }

    /** {@code let y = x + 1 in let z = y + 1 in ...}, of the nearest variable {@code x}. */
    private static <R, H> Kind2<R, With<Long, H>, Long> successors(DeBruijnSym<R> d, int count) {
        return count == 0 ? d.z() : d.app(d.lam(successors(d, count - 1)), d.add(d.z(), d.lit(1)));
    }
}
