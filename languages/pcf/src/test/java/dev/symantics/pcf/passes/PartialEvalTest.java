package dev.symantics.pcf.passes;

import static dev.symantics.base.ExpSymLang.EXP_SYM;
import static dev.symantics.pcf.PcfLang.PCF;
import static dev.symantics.pcf.passes.Pass.PARTIAL_EVAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.Text;
import dev.symantics.transforms.PartialEval;
import dev.symantics.type.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartialEvalTest {
    private static final String FIB = "(fix fib. \\n -> if n < 2 then n else fib (n - 1) + fib (n - 2)) ";

    @Test
    void powerAtSevenLeavesOnlyMultiplications() {
        // snippet passes-power
        String power = "\\x -> fix self. \\n -> if n <= 0 then 1 else x * self (n - 1)";
        var term =
                Text.read("let power = " + power + " in \\x -> power x 7", PCF).get();

        assertThat(PartialEval.apply(term)).hasToString("(\\x0 -> (x0 * (x0 * (x0 * (x0 * (x0 * (x0 * x0)))))))");
        // end snippet
    }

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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\f -> | let f = \\x -> f (f x) in | f",
                "\\g -> \\f -> | let f = \\x -> g f f x in | f",
                "\\c -> \\f -> | let f = \\x -> if c then f x else f (x + 1) in | f 0",
                "let s = text(\"ab\") in | let s = join(s, s) in | s"
            })
    void otherThingsThatDoubleFortyTimesStaySmall(String parts) {
        String[] part = parts.split("\\|", -1);

        assertThat(PARTIAL_EVAL.apply(part[0] + part[1].repeat(40) + part[2]).size())
                .isLessThan(2_000);
    }

    @Test
    void aFunctionThatMakesItselfAgainIsUnfoldedOnlyAFewTimes() {
        Term<Own<?>, ?> result = PARTIAL_EVAL.apply("\\g -> (fix f. \\x -> let y = x + 1 in \\n -> g (f y) + n) 0");

        assertThat(result.size()).isLessThan(100);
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

    @Test
    void theBudgetCanBeSet() {
        Term<Own<?>, ?> term = Pass.read(FIB + "(10 + 10)");

        assertThat(PartialEval.apply(term).toString()).startsWith("((fix ").endsWith(" 20)");
        assertThat(PartialEval.apply(term, Limits.DEFAULT, 5_000_000)).hasToString("6765");
        assertThat(PartialEval.apply(Pass.read(FIB + "(let a = 1 in a + a)"), Limits.DEFAULT, 0)
                        .toString())
                .startsWith("((fix ")
                .endsWith(" 2)");
    }

    @Test
    void unfoldingGivesWayToTheSizeLimit() {
        Term<Own<?>, ?> term = Pass.read("\\x -> (fix f. \\n -> if n <= 0 then x else x * f (n + -1)) 500");

        assertThat(PartialEval.apply(term).size()).isEqualTo(1_002);
        assertThat(PartialEval.apply(term, Limits.DEFAULT.withMaxForms(100)).size())
                .isLessThanOrEqualTo(term.size());
    }
}
