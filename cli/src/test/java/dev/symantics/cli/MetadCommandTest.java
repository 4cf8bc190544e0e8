package dev.symantics.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MetadCommandTest {
    private static final String TWICE = "fun twice (c:Code Int) : Code Int = <~c + ~c>\n";
    private static final String PROGRAM = TWICE + "twice <21>\nrun twice <21>\n";

    @Test
    void runPrintsEachValue() {
        assertThat(Outcome.withInput(PROGRAM, "metad", "run", "-")).isEqualTo(Outcome.prints("<21 + 21>", "42"));
        assertThat(Outcome.of("metad", "run", "-e", TWICE)).isEqualTo(new Outcome(0, "", ""));
    }

    @Test
    void checkPrintsEachType() {
        assertThat(Outcome.of("metad", "check", "-e", PROGRAM))
                .isEqualTo(Outcome.prints("twice : Code Int -> Code Int", "Code Int", "Int"));
    }

    @Test
    void nothingRunsIfAnythingIsIllTyped() {
        assertThat(Outcome.of("metad", "run", "-e", "1\n2 + ()"))
                .isEqualTo(Outcome.refuses("-e:2:5: expected Int, found Unit", "  2 + ()", "      ^"));
    }

    @Test
    void aFailureKeepsTheValuesBeforeIt() {
        Outcome outcome = Outcome.of("metad", "run", "--max-steps", "50", "-e", "1\nfun f (n:Int) : Int = f n\nf 0");

        assertThat(outcome.status()).isEqualTo(Main.PROBLEM);
        assertThat(outcome.out()).isEqualTo("1\n");
        assertThat(outcome.err()).startsWith("-e:2:23: the run is longer than the step limit of 50 steps\n");
    }
}
