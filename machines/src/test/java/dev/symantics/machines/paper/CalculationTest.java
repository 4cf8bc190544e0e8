package dev.symantics.machines.paper;

import static dev.symantics.base.ExpSymLang.EXP_SYM;
import static dev.symantics.base.SymanticsLang.SYMANTICS;
import static dev.symantics.machines.paper.ArithmeticLang.ARITHMETIC;
import static dev.symantics.machines.paper.Universe.INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Term;
import dev.symantics.base.ExpSym;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CalculationTest {
    @Test
    void fromATermToItsCodeAndBack() {
        // snippet machines-calculation
        Term<Arithmetic<?>, Long> sum = ARITHMETIC.term(s -> s.add(s.lit(1), s.lit(2)));

        assertThat(Calculation.compile(sum)).isEqualTo("ADD PUSH 1 APP PUSH 2 APP HALT");
        assertThat(Universe.INT.gamma(Calculation.exec(sum))).isEqualTo(3);
        assertThat(Calculation.exec(sum).run(new Args.ForInt<>("below"))).isEqualTo(new Args.Result<>(3L, "below"));
        // end snippet
    }

    @Test
    void theCodeOfAConditional() {
        assertThat(Calculation.compile(ARITHMETIC.term(s -> s.if_(s.bool(true), s.lit(1), s.neg(s.lit(2))))))
                .isEqualTo("COND TRUE APP PUSH 1 APP NEG PUSH 2 APP APP HALT");
    }

    @Test
    void everyStageTakesALongChain() {
        Term<ExpSym<?>, Long> term = EXP_SYM.term(s -> LongStream.range(0, 100_000)
                .mapToObj(i -> s.lit(1))
                .reduce(s::add)
                .orElseThrow());

        assertThat(Stream.of(
                                Calculation.stackEval(term),
                                Calculation.<Long, Stacked<Long>>stackCps(term, value -> value),
                                Calculation.exec(term),
                                Calculation.abstractMachine(term),
                                Calculation.lambdaEval(term),
                                Calculation.optimizingEval(term))
                        .map(INT::gamma))
                .containsOnly(100_000L);
    }

    @Test
    void anInterruptEndsARun() {
        Stacked<Long> value = Calculation.lambdaEval(SYMANTICS.term(s -> s.let(s.lit(1), x -> x)));

        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> INT.gamma(value)).hasMessage("the run was interrupted");
        assertThat(Thread.interrupted()).isTrue();
    }
}
