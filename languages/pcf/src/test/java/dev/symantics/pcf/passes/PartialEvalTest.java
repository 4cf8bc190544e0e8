package dev.symantics.pcf.passes;

import static dev.symantics.pcf.PcfLang.PCF;
import static dev.symantics.pcf.passes.Pass.PARTIAL_EVAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.serialize.Text;
import dev.symantics.transforms.PartialEval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartialEvalTest {
    @Test
    void powerAtSevenLeavesOnlyMultiplications() {
        // snippet passes-power
        String power = "\\x -> fix self. \\n -> if n <= 0 then 1 else x * self (n - 1)";
        var term =
                Text.read("let power = " + power + " in \\x -> power x 7", PCF).get();

        assertThat(PartialEval.apply(term)).hasToString("(\\x0 -> (x0 * (x0 * (x0 * (x0 * (x0 * (x0 * x0)))))))");
        // end snippet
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
    void unfoldingGivesWayToTheSizeLimit() {
        Term<Own<?>, ?> term = Pass.read("\\x -> (fix f. \\n -> if n <= 0 then x else x * f (n + -1)) 500");

        assertThat(PartialEval.apply(term).size()).isEqualTo(1_002);
        assertThat(PartialEval.apply(term, Limits.DEFAULT.withMaxForms(100)).size())
                .isLessThanOrEqualTo(term.size());
    }
}
