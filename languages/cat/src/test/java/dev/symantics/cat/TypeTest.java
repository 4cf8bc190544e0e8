package dev.symantics.cat;

import static dev.symantics.cat.Programs.program;
import static dev.symantics.cat.Programs.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class TypeTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/types.txt", delimiterString = "==>")
    void infersThePrincipalType(String text, String type) {
        assertThat(program(text).type()).isEqualTo(type);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/problems.txt", delimiterString = "==>")
    void refuses(String text, ProblemKind kind, String start) {
        Problem problem = refusal(text);

        assertThat(problem.kind()).isEqualTo(kind);
        assertThat(problem.toString()).startsWith(start);
    }

    @Test
    void aProblemPointsAtTheWordWithBothStacks() {
        Source source = Source.of("sum.cat", "# a sum\n1 true +\n");
        Problem problem = Cat.STANDARD.read(source).getLeft();

        assertThat(problem.expected()).contains("'A int int");
        assertThat(problem.found()).contains("'A int bool");
        assertThat(source.describe(problem)).isEqualTo("""
                sum.cat:2:8: '+' expects the stack 'A int int, but the stack is 'A int bool
                  1 true +
                         ^""");
    }

    @Test
    void namesVariablesPastTheAlphabet() {
        assertThat(program("pop ".repeat(28)).type()).endsWith(" 'y 'z 'a1 'b1 -> 'A)");
    }
}
