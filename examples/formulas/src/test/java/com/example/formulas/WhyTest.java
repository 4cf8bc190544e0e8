package com.example.formulas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.eval.Why;
import dev.symantics.serialize.TermReader;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Formulas are explained with no code of their own. */
class WhyTest {
    @Test
    void aChoiceShowsTheTestsThatItAskedAndTheCellsThatTheyRead() {
        var formula = TermReader.of(FormulasLang.FORMULAS)
                .withInputs(Sheet.class)
                .read("IFS(A1 < 0, 0, SUM(A1:B1) > 40, B1, TRUE, C1)")
                .get();

        assertThat(Why.of(formula, Sheet.of(Map.of("A1", 12, "B1", 30)), Limits.UNTRUSTED)
                        .describe())
                .isEqualTo("""
                        1:1   IFS(A1 < 0, 0, SUM(A1:B1) > 40, B1, TRUE, C1) is 30
                        1:5     A1 < 0 is false
                        1:5       A1 is 12
                        1:16    SUM(A1:B1) > 40 is true
                        1:16      SUM(A1:B1) is 42
                        1:20        A1:B1 is {12, 30}
                        1:33    B1 is 30""");
    }
}
