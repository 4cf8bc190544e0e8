package dev.symantics.cat;

import static dev.symantics.cat.Programs.failure;
import static dev.symantics.cat.Programs.program;
import static dev.symantics.cat.Programs.run;
import static dev.symantics.cat.Programs.trace;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class RunTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/runs.txt", delimiterString = "==>")
    void leavesTheStack(String text, String stack) {
        assertThat(run(text)).isEqualTo(stack);
        assertThat(run(program(text).toString())).isEqualTo(stack);
        assertThat(run(program(text).toJson())).isEqualTo(stack);
    }

    @Test
    void theStackHoldsValues() {
        assertThat(program("1 true [2 *]").run().values())
                .containsExactly(
                        new Value.Int(1),
                        new Value.Bool(true),
                        program("[2] [*] compose").run().values().getFirst());
    }

    @Test
    void refusesAProgramThatNeedsMoreThanTheEmptyStack() {
        Problem problem = failure("1 2 + [succ] dip 5", Limits.DEFAULT);

        assertThat(problem.kind()).isEqualTo(ProblemKind.TYPE);
        assertThat(problem)
                .hasToString("1:14: the program needs more than the empty stack: 'dip' expects the stack"
                        + " 'A 'a ('A -> 'B), but the stack is int ('A int -> 'A int)");
        assertThat(failure("pop", Limits.DEFAULT).found()).contains("empty");
    }

    @Test
    void tracesEachRule() {
        assertThat(trace("define square { dup * } 3 [square] eval 1 pop"))
                .containsExactly(
                        "3 [square] eval 1 pop",
                        "3 square 1 pop  # by eval",
                        "3 dup * 1 pop  # by square",
                        "3 3 * 1 pop  # by dup",
                        "9 1 pop  # by *",
                        "9  # by pop");
    }

    @Test
    void tracesALoop() {
        assertThat(trace("[] [false] while"))
                .containsExactly("[] [false] while", "false [[] [false] while] [] if  # by while", "# by if");
    }

    @Test
    void aTraceShowsOnlyWhatIsNearTheNextStep() {
        assertThat(trace("[" + "succ ".repeat(500) + "] pop " + "1 ".repeat(500) + "+ ".repeat(499)))
                .hasSize(501)
                .allMatch(line -> line.length() < 500)
                .satisfies(lines ->
                        assertThat(lines.getFirst()).startsWith("[...] pop 1 1").endsWith("1 ..."))
                .endsWith("500  # by +");
    }
}
