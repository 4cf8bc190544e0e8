package dev.symantics.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WhyOptionTest {
    private static Outcome why(String rule) {
        return Outcome.withInput(
                "{\"user\": {\"active\": true, \"age\": 34}, \"unused\": 0}",
                "run",
                "--why",
                "--language",
                "cel",
                "--input",
                "-",
                "-e",
                rule);
    }

    @Test
    void theValueComesFirstAndThenItsReasons() {
        assertThat(why("user.active && user.age > 60"))
                .isEqualTo(Outcome.prints(
                        "false",
                        "1:1   user.active && user.age > 60 is false",
                        "1:16    user.age > 60 is false",
                        "1:16      user.age is 34"));
    }

    @Test
    void aFailureIsExplainedAndThenReportedAsUsual() {
        Outcome outcome = why("user.age / 0");
        assertThat(outcome.status()).isEqualTo(Main.PROBLEM);
        assertThat(outcome.out()).isEqualTo("1:1  user.age / 0 fails: division by zero\n1:1    user.age is 34\n");
        assertThat(outcome.err()).startsWith("-e:1:10: division by zero");
    }

    @Test
    void aFunctionHasNoReasons() {
        assertThat(Outcome.of("run", "--why", "-e", "\\x -> x + 1"))
                .isEqualTo(Outcome.prints("<function : Int -> Int>"));
    }

    @Test
    void optionsThatCannotGoWithItAreRefused() {
        for (String option : new String[] {"--trace", "--lines", "--engine=jvm"}) {
            Outcome outcome = Outcome.of("run", "--why", option, "-e", "1");
            assertThat(outcome.status()).isEqualTo(Main.WRONG_USAGE);
            assertThat(outcome.err()).contains("--why");
        }
    }
}
