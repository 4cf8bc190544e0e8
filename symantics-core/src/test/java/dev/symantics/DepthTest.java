package dev.symantics;

import static dev.symantics.base.ExpSymLang.EXP_SYM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.eval.Eval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class DepthTest {
    @Test
    void shallowWorkStaysOnTheCallersThreadAndDeepWorkMoves() {
        assertThat(Depth.<Thread>run(10, Thread::currentThread)).isSameAs(Thread.currentThread());
        assertThat(Depth.<Thread>attempt(Thread::currentThread)).isSameAs(Thread.currentThread());
        assertThat(Depth.<Integer>run(() -> descend(0, 500_000))).isEqualTo(500_000);
        assertThat(Depth.<Integer>attempt(() -> descend(0, 500_000))).isEqualTo(500_000);
    }

    @Test
    void anExceptionComesBackAsItWasThrown() {
        IllegalStateException thrown = new IllegalStateException();
        assertThatThrownBy(() -> Depth.run(() -> {
                    throw thrown;
                }))
                .isSameAs(thrown);
    }

    @Test
    @Timeout(60)
    void anInterruptReachesTheWorkAndStaysWithTheCaller() {
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> Depth.run(() -> {
                    caller.interrupt();
                    while (true) {
                        Limits.checkInterrupt();
                    }
                }))
                .hasMessage("the run was interrupted");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(Depth.<Boolean>run(Thread::interrupted)).isFalse();
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aStaticInitializerMayUseALargeTerm() {
        assertThat(Constants.SUM).isEqualTo(1_000);
    }

    private static int descend(int level, int last) {
        Depth.reached(level);
        return level == last ? 0 : 1 + descend(level + 1, last);
    }

    private static final class Constants {
        static final long SUM = Eval.run(EXP_SYM.term(s -> {
            Kind<Any, Long> sum = s.lit(0);
            for (int i = 0; i < 1_000; i++) {
                sum = s.add(sum, s.lit(1));
            }
            return sum;
        }));
    }
}
