package dev.symantics.pcf.passes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CpsRecursionTest {
    @ParameterizedTest
    @EnumSource(names = {"CPS", "CPS_ONE_PASS"})
    void recursionKeepsItsValue(Pass pass) {
        String power = "let power = \\x -> fix self. \\n -> if n <= 0 then 1 else x * self (n - 1) in power 2 7";
        String noLambda = "(fix f. let one = 1 in \\n -> if n <= 0 then 0 else n + f (n - one)) 10";

        assertThat(pass.valueOf(pass.apply(power))).isEqualTo(128);
        assertThat(pass.valueOf(pass.apply(noLambda))).isEqualTo(55);
    }
}
