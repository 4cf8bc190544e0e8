package dev.symantics.pcf;

import static dev.symantics.pcf.PcfLang.PCF;
import static dev.symantics.type.Type.INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Any;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.eval.Strategy;
import dev.symantics.eval.Trace;
import dev.symantics.view.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EvalTest {
    private static final Term<Pcf<?>, Long> LOOP = PCF.term(s -> s.fix(y -> y));

    private static final Term<Pcf<?>, Function<Long, Long>> SUM = PCF.term(s ->
            s.fix(sum -> s.lam(n -> s.if_(s.leq(n, s.lit(0)), s.lit(0), s.add(n, s.app(sum, s.sub(n, s.lit(1))))))));

    private static final List<Term<Pcf<?>, Long>> FORTIES = List.of(
            PCF.term(s -> s.let(s.lit(10), x -> s.let(s.add(x, x), y -> s.add(y, y)))),
            PCF.term(s -> s.app(
                    s.let(
                            s.sub(s.lit(10), s.lit(5)),
                            x -> s.let(s.add(x, x), y -> s.lam(INT, z -> s.add(z, s.add(z, s.add(y, y)))))),
                    s.sub(s.lit(20), s.lit(10)))),
            PCF.term(s -> s.app(
                    s.let(s.sub(s.lit(100), s.lit(10)), z -> s.lam(INT, x -> s.let(s.add(x, x), y -> s.add(y, y)))),
                    s.add(s.lit(5), s.lit(5)))));

    @ParameterizedTest
    @CsvSource({
        "0, BY_NAME, 3, 0", "0, BY_VALUE, 2, 0", "0, BY_NEED, 2, 0",
        "1, BY_NAME, 5, 6", "1, BY_VALUE, 4, 2", "1, BY_NEED, 4, 2",
        "2, BY_NAME, 7, 0", "2, BY_VALUE, 3, 1", "2, BY_NEED, 3, 0"
    })
    void theStrategiesDifferInTheWorkTheyDo(int term, Strategy strategy, int additions, int subtractions) {
        List<String> done = new ArrayList<>();
        assertThat(Trace.run(FORTIES.get(term), strategy, Limits.DEFAULT, operation -> done.add(operation.operator())))
                .isEqualTo(40);
        assertThat(done).filteredOn("+"::equals).hasSize(additions);
        assertThat(done).filteredOn("-"::equals).hasSize(subtractions);
    }

    @Test
    void aTraceShowsEachOperationInOrder() {
        List<String> lines = new ArrayList<>();
        Term<Pcf<?>, Long> term = PCF.term(s -> s.mul(s.sub(s.lit(10), s.lit(4)), s.neg(s.lit(7))));
        Trace.run(term, Strategy.BY_VALUE, Limits.DEFAULT, operation -> lines.add(operation.toString()));
        assertThat(lines).containsExactly("10 - 4 = 6", "-(7) = -7", "6 * -7 = -42");
    }

    @Test
    void anUnusedArgumentThatLoopsMattersOnlyByValue() {
        Term<Pcf<?>, Long> term = PCF.term(s -> s.let(PCF.interpret(LOOP, s), x -> s.lit(5)));
        Limits limits = Limits.DEFAULT.withMaxSteps(100_000);
        assertThat(Eval.run(term, Strategy.BY_NAME, limits)).isEqualTo(5);
        assertThat(Eval.run(term, Strategy.BY_NEED, limits)).isEqualTo(5);
        assertThatThrownBy(() -> Eval.run(term, limits)).hasMessageContaining("step limit of 100,000 steps");
    }

    @Test
    void connectivesAndBranchesEvaluateOnlyWhatTheyNeed() {
        Term<Pcf<?>, Long> term = PCF.term(s -> {
            Kind<Any, Boolean> loop = s.fix(y -> y);
            return s.if_(s.or(s.not(s.and(s.bool(false), loop)), loop), s.lit(1), s.fix(y -> y));
        });
        assertThat(Eval.run(term, Limits.DEFAULT.withMaxSteps(0))).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"BY_VALUE", "BY_NEED"})
    void recursionGoesAHundredThousandDeep(Strategy strategy) {
        assertThat(Eval.run(SUM, strategy, Limits.DEFAULT).apply(100_000L)).isEqualTo(5_000_050_000L);
    }

    @Test
    void tailCallsWaitForNothing() {
        Term<Pcf<?>, Function<Long, Boolean>> down = PCF.term(s ->
                s.fix(self -> s.lam(n -> s.or(s.eq(n, s.lit(0)), s.let(s.sub(n, s.lit(1)), m -> s.app(self, m))))));
        Limits shallow = Limits.DEFAULT.withMaxCalls(5);
        assertThat(Eval.run(down, shallow).apply(2_000_000L)).isTrue();
        assertThatThrownBy(() -> Eval.run(SUM, shallow).apply(6L))
                .hasMessageContaining("call limit of 5 pending calls");
    }

    @Test
    void theStepLimitHoldsForEachCallFromJava() {
        Function<Long, Long> sum = Eval.run(SUM, Limits.DEFAULT.withMaxSteps(15));
        assertThat(LongStream.range(0, 100).map(i -> sum.apply(10L))).containsOnly(55L);
        assertThatThrownBy(() -> sum.apply(20L)).hasMessageContaining("step limit");
    }

    @Test
    @Timeout(60)
    void aLoopIsInterrupted() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> Eval.run(LOOP)).hasMessage("the run was interrupted");
        assertThat(Thread.interrupted()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void aPieceThatJavaReusesUnderOtherBindersKeepsItsVariables(Strategy strategy) {
        Term<Pcf<?>, Long> term = PCF.term(s -> s.let(s.lit(100), x -> {
            Kind<Any, Long> piece = s.let(s.lit(1), y -> s.add(x, y));
            return s.add(piece, s.let(s.lit(20), z -> s.let(piece, w -> s.add(s.add(w, piece), z))));
        }));
        assertThat(Eval.run(term, strategy, Limits.DEFAULT)).isEqualTo(323);
    }

    @Test
    void aVariableThatJavaCarriesOutOfItsBinderIsRefused() {
        Term<Pcf<?>, Long> term = PCF.term(s -> {
            List<Kind<Any, Long>> smuggled = new ArrayList<>();
            Kind<Any, Long> first = s.let(s.lit(1), x -> {
                smuggled.add(x);
                return x;
            });
            return s.add(first, smuggled.isEmpty() ? first : smuggled.getFirst());
        });
        assertThatThrownBy(() -> Eval.run(term)).hasMessageContaining("outside its binder");
        assertThatThrownBy(term::type).hasMessageContaining("outside its binder");
    }

    @Test
    void threadsShareAnArgumentPassedByNeed() {
        Term<Pcf<?>, Function<Long, Long>> term =
                PCF.term(s -> s.let(s.app(PCF.interpret(SUM, s), s.lit(2_000)), big -> s.lam(n -> s.add(big, n))));
        for (int round = 0; round < 20; round++) {
            List<Trace.Operation> done = Collections.synchronizedList(new ArrayList<>());
            Function<Long, Long> shared = Trace.run(term, Strategy.BY_NEED, Limits.DEFAULT, done::add);
            assertThat(LongStream.range(0, 64).parallel().map(n -> shared.apply(n) - n))
                    .containsOnly(2_001_000L);
            assertThat(done)
                    .filteredOn(operation -> operation.operator().equals("-"))
                    .hasSize(2_000);
        }
    }

    @Test
    void aNegativeLiteralIsBracketedWhereItWouldBeMisread() {
        assertThat(View.show(PCF.term(s -> s.app(s.lam(INT, x -> s.neg(s.lit(-2))), s.lit(-1)))))
                .isEqualTo("((\\x0 -> (-(-2))) (-1))");
    }
}
