package dev.symantics.machines;

import static dev.symantics.machines.ExtraLang.EXTRA;
import static dev.symantics.machines.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Limits;
import dev.symantics.Term;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class StackCodeTest extends EngineContract {
    @Override
    <A> A run(Term<?, A> term, Limits limits) {
        return StackCode.run(term, limits);
    }

    @Test
    void listing() {
        // snippet machines-listing
        Term<Pcf<?>, Long> term = PCF.term(s -> s.let(s.lit(6), x -> s.mul(x, s.add(x, s.lit(1)))));

        assertThat(StackCode.run(term)).isEqualTo(42);
        assertThat(StackCode.listing(term)).isEqualTo("""
                0  CLOSURE @4
                1  PUSH 6
                2  APP
                3  HALT

                4  LOAD x0
                5  LOAD x0
                6  PUSH 1
                7  ADD
                8  FORM mul
                9  RETURN""");
        // end snippet
    }

    @Test
    void listingOfALoop() {
        Term<Pcf<?>, Function<Boolean, Boolean>> term =
                PCF.term(s -> s.fix(self -> s.lam(b -> s.or(b, s.app(self, s.not(b))))));

        assertThat(StackCode.listing(term)).isEqualTo("""
                 0  FIX @3
                 1  FORCE
                 2  HALT

                 3  CLOSURE @5
                 4  RETURN

                 5  LOAD x1
                 6  COND @9
                 7  PUSH true
                 8  JUMP @14
                 9  LOAD x0
                10  FORCE
                11  LOAD x1
                12  NOT
                13  TAIL_APP
                14  RETURN""");
    }

    @Test
    void listingOfUsersForms() {
        assertThat(StackCode.listing(EXTRA.term(s -> s.alias(s.text("a\nb"), x -> x))))
                .isEqualTo("""
                0  DELAY @4
                1  BIND 1 @7
                2  FORM alias
                3  HALT

                4  PUSH "a\\nb"
                5  FORM text
                6  RETURN

                7  LOAD x0
                8  TAIL_FORCE
                9  RETURN""");
    }

    @Test
    void aStepIsAnInstruction() {
        Term<Pcf<?>, Long> term = PCF.term(s -> s.neg(s.lit(1)));

        assertThat(run(term, Limits.DEFAULT.withMaxSteps(3))).isEqualTo(-1);
        assertThatThrownBy(() -> run(term, Limits.DEFAULT.withMaxSteps(2))).hasMessageContaining("step limit");
    }
}
