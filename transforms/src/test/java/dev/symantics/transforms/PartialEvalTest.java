package dev.symantics.transforms;

import static dev.symantics.base.ExpSymLang.EXP_SYM;
import static dev.symantics.transforms.Pass.PARTIAL_EVAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.type.Type;
import org.junit.jupiter.api.Test;

class PartialEvalTest {
    @Test
    void aLanguageWithNoFunctionsIsFolded() {
        assertThat(PartialEval.apply(EXP_SYM.term(s -> s.sub(s.lit(8), s.lit(3)))))
                .hasToString("5");
    }

    @Test
    void fortyDoublingsStaySmall() {
        Term<Own<?>, ?> result = PARTIAL_EVAL.apply("\\a -> " + "let a = a + a in ".repeat(40) + "a");

        assertThat(result.size()).isLessThan(40 * 6);
        assertThat(Eval.run(result.as(Type.function(Type.INT, Type.INT)).get()).apply(1L))
                .isEqualTo(1L << 40);
    }

    @Test
    void theCopiesOfALargeFunctionAreBoundedByTheBudget() {
        String large = "\\y -> n" + " + y".repeat(500);
        Term<Own<?>, ?> term = Pass.read("\\g -> let f = \\n -> " + large + " in 0" + " + g (f 1)".repeat(500));

        assertThat(PartialEval.apply(term).size()).isLessThan(100_000);
    }

    @Test
    void aFormThatWouldFailFailsWhenRun() {
        Term<Own<?>, ?> result = PARTIAL_EVAL.apply("let half = \\x -> 1 / x in half 2 + half 0");

        assertThatThrownBy(() -> Eval.run(result)).hasMessageContaining("the form 'div' failed");
    }
}
