package dev.symantics.cli;

import static dev.symantics.cli.Outcome.prints;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CatCommandTest {
    @Test
    void simplifyRewritesInsideQuotations() {
        assertThat(Outcome.of("cat", "simplify", "-e", "[0 pred succ] [2 3 +] compose"))
                .isEqualTo(prints("[0 5]"));
        assertThat(Outcome.withInput("1 + 2 3 +\n[true [1] [2] if]\n", "cat", "simplify", "--lines", "-"))
                .isEqualTo(prints("1 + 5", "[1]"));
    }

    @Test
    void simplifyKeepsToTheStepLimit() {
        Outcome outcome = Outcome.of("cat", "simplify", "--max-steps", "100", "-e", "[[] [true] while]");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("step limit of 100");
    }

    @Test
    void checkShowsADerivationButNotByLines() {
        assertThat(Outcome.of("cat", "check", "--derivation", "-e", "dup +"))
                .isEqualTo(prints(
                        "WORD    dup : ('A 'a -> 'A 'a 'a)",
                        "WORD    + : ('B int int -> 'B int)",
                        "COMP    'A 'a 'a = 'B int int",
                        "UNIFY   'a = int, 'B = 'A",
                        "        dup + : ('A int -> 'A int)"));
        assertThat(Outcome.of("cat", "check", "--derivation", "--lines", "-e", "1")
                        .err())
                .contains("cannot go with --derivation");
    }

    @Test
    void aStatedTypeIsChecked() {
        Outcome wrong = Outcome.of("cat", "run", "-e", "define f : (int -> bool) { succ } 1 f");

        assertThat(Outcome.of("cat", "run", "-e", "define f : (int -> int) { succ } 1 f"))
                .isEqualTo(prints("2"));
        assertThat(wrong.status()).isEqualTo(1);
        assertThat(wrong.err()).contains("1:8: 'f' states the type ('A int -> 'A bool)");
    }
}
