package example.server;

import static example.server.Engine.read;
import static example.server.HostSym.AUDITORS;
import static example.server.HostSym.RATE;
import static example.server.ServerLang.SERVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import dev.symantics.Any;
import dev.symantics.Depth;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.eval.Strategy;
import dev.symantics.eval.Trace;
import dev.symantics.staging.Jvm;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A meaning that is not pure runs on the thread that called the library. By name, counting down takes quadratic time. */
@Timeout(60)
class CallingThreadTest {
    private static String recursion(String base, String step, int levels) {
        return "(fix f. \\n -> if n <= 0 then " + base + " else " + step + ") " + levels;
    }

    @BeforeEach
    void setRate() {
        RATE.set(() -> 1);
    }

    @AfterEach
    void clear() {
        RATE.remove();
        AUDITORS.clear();
    }

    @ParameterizedTest
    @EnumSource
    void aThreadLocalIsSeenAtEveryLevel(Engine engine) {
        int deep = engine == Engine.NAME ? 1_000 : 4_000;

        assertThat(engine.run(recursion("0", "rate() + f (n - 1)", 200))).isEqualTo(200L);
        assertThat(engine.run(recursion("0", "f (n - 1) + rate()", deep))).isEqualTo((long) deep);
    }

    @ParameterizedTest
    @EnumSource(mode = EXCLUDE, names = "NAME")
    void aThreadLocalIsSeenManyStacksDown(Engine engine) {
        assertThat(engine.run(recursion("rate()", "0 + f (n - 1)", 200_000))).isEqualTo(1L);
    }

    @ParameterizedTest
    @EnumSource
    void aThreadLocalIsSeenAtTheEndOfALargeTerm(Engine engine) {
        assertThat(engine.run("if false then 0 else ".repeat(1_000) + "rate()")).isEqualTo(1L);
        assertThat(engine.run("rate()" + " * 1".repeat(5_000))).isEqualTo(1L);
    }

    @Test
    void codeThatCountsNothingSeesItToo() {
        for (String text :
                new String[] {recursion("0", "rate() + f (n - 1)", 200), "200 * rate()" + " / 1".repeat(20_000)}) {
            assertThat(Jvm.compile(read(text), LongSupplier.class).getAsLong()).isEqualTo(200);
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EXCLUDE, names = "NAME")
    void aMeaningMayTakeALockThatItsCallerHolds(Engine engine) {
        Object lock = new Object();
        RATE.set(() -> {
            synchronized (lock) {
                return 1;
            }
        });

        synchronized (lock) {
            assertThat(engine.run(recursion("rate()", "1 + f (n - 1)", 10_000))).isEqualTo(10_001L);
        }
    }

    @Test
    void soDoesAnInstanceAListenerAndAJavaFunction() {
        Set<Thread> threads = new HashSet<>();
        Function<Long, Long> java = x -> {
            threads.add(Thread.currentThread());
            return x;
        };
        Term<Server<?>, Function<Function<Long, Long>, Long>> term = SERVER.term(s -> s.lam(g -> {
            Kind<Any, Long> sum = s.app(g, s.lit(0));
            for (int i = 0; i < 5_000; i++) {
                sum = s.add(sum, s.lit(1));
            }
            return sum;
        }));

        assertThat(Engine.VALUE.run(recursion("0", "plusRate(f (n - 1))", 5_000)))
                .isEqualTo(5_000L);
        for (Engine engine : Engine.values()) {
            assertThat(engine.run(term, Limits.DEFAULT).apply(java)).isEqualTo(5_000);
        }
        Function<Function<Long, Long>, Long> traced =
                Trace.run(term, Strategy.BY_VALUE, Limits.DEFAULT, done -> threads.add(Thread.currentThread()));
        assertThat(traced.apply(java)).isEqualTo(5_000);
        assertThat(threads).containsExactly(Thread.currentThread());
    }

    @ParameterizedTest
    @EnumSource
    void meaningsThatCallBackStayWhileTheCallersStackHoldsThem(Engine engine) {
        assertThat(engine.run(recursion("0", "audited(rate() + f (n - 1))", 200)))
                .isEqualTo(200L);
        assertThat(AUDITORS).containsExactly(Thread.currentThread());
    }

    @ParameterizedTest
    @EnumSource(names = {"VALUE", "JVM", "STACK"})
    void pastThatTheyGoOnElsewhereAndOtherMeaningsStillStay(Engine engine) {
        assertThat(engine.run(recursion("rate()", "audited(1 + f (n - 1))", 100_000)))
                .isEqualTo(100_001L);
        assertThat(AUDITORS).hasSizeGreaterThan(1);
        assertThat(engine.run(recursion("rate()", "callFirst([\\x -> 1 + f (n - 1)])", 20_000)))
                .isEqualTo(20_001L);
    }

    @ParameterizedTest
    @EnumSource(mode = EXCLUDE, names = "NAME")
    void thePresetRefusesThemInstead(Engine engine) {
        Limits limits = Limits.UNTRUSTED.withMaxCalls(1_000_000).withMaxSteps(1L << 40);

        Problem problem = engine.problem(recursion("0", "audited(1 + f (n - 1))", 50_000), limits);

        assertThat(problem.kind()).isEqualTo(ProblemKind.LIMIT);
        assertThat(problem.message()).contains("meanings that call back");
        assertThat(AUDITORS).containsExactly(Thread.currentThread());
    }

    @ParameterizedTest
    @EnumSource
    void tenThousandNestedCallBacksAbsorbAFailureAtTheBottom(Engine engine) {
        String rule = "1 / 0 == 1 or rate() == 1" + " or 4 / 2 == 0".repeat(10_000);

        assertThat(engine.run(rule)).isEqualTo(true);
    }

    @ParameterizedTest
    @EnumSource(mode = EXCLUDE, names = "NAME")
    void anInterruptReachesADeepRunAndStaysWithTheCaller(Engine engine) {
        RATE.set(() -> {
            Thread.currentThread().interrupt();
            return 1;
        });

        Problem problem = engine.problem(recursion("rate() + (fix x. x)", "1 + f (n - 1)", 10_000), Limits.DEFAULT);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(problem.kind()).isEqualTo(ProblemKind.INTERRUPTED);
    }

    @ParameterizedTest
    @EnumSource(names = {"VALUE", "JVM", "MACHINE"})
    void aSmallStackAndAVirtualThreadWillDo(Engine engine) throws InterruptedException, ExecutionException {
        for (Thread.Builder builder :
                new Thread.Builder[] {Thread.ofPlatform().stackSize(256 << 10), Thread.ofVirtual()}) {
            Term<?, ?> term = read(recursion("rate()", "audited(1 + f (n - 1))", 5_000));
            FutureTask<Object> task = new FutureTask<>(() -> {
                RATE.set(() -> 2);
                return engine.run(term, Limits.DEFAULT);
            });
            builder.start(task);

            assertThat(task.get()).isEqualTo(5_002L);
        }
    }

    @Test
    void insideDepthRunTheDeepThreadIsTheCaller() {
        Object value = Depth.run(() -> {
            RATE.set(() -> 7);
            try {
                return Engine.VALUE.run(recursion("rate()", "0 + f (n - 1)", 10_000));
            } finally {
                RATE.remove();
            }
        });

        assertThat(value).isEqualTo(7L);
    }

    /** A change of thread is what made a step in the cost. */
    @Test
    void aTermOfSomeHundredFormsIsNotMovedEvenToBeInterpreted() {
        Set<Thread> threads = new HashSet<>();
        Term<Server<?>, Long> term = SERVER.term(s -> {
            threads.add(Thread.currentThread());
            Kind<Any, Long> sum = s.lit(0);
            for (int i = 0; i < 300; i++) {
                sum = s.add(sum, s.lit(1));
            }
            return sum;
        });

        for (Engine engine : Engine.values()) {
            assertThat(engine.run(term, Limits.DEFAULT)).isEqualTo(300);
        }
        assertThat(threads).containsExactly(Thread.currentThread());
    }

    @Test
    void anEvaluatorThatTheUserHoldsTakesADeepTermWrittenInJava() {
        Term<Server<?>, Long> term = SERVER.term(s -> {
            Kind<Any, Long> product = s.rate();
            for (int i = 0; i < 50_000; i++) {
                product = s.mul(product, s.lit(1));
            }
            return product;
        });
        Eval eval = new Eval();

        assertThat(eval.value(term.interpret(eval))).isEqualTo(1);
    }
}
