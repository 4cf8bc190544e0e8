package dev.symantics.metad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.symantics.Limits;
import dev.symantics.Problem;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ProblemsTest {
    private static final String SHARED = """
            kind Nat = Z | S Nat
            kind Colour = Red | Green
            type Pred : Nat -> Nat = Z => Z | S n => n
            data Vec : Nat -> Type = Nil : Vec Z | Cons : forall n:Nat. Int -> Vec n -> Vec (S n)
            data Same : Type -> Type -> Type = Refl : forall a:Type. Same a a
            """;

    @TestFactory
    Stream<DynamicTest> eachProgramHasItsProblemAtItsPlace() {
        List<String> lines = Programs.file("problems.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        return IntStream.range(0, lines.size() / 2)
                .mapToObj(i -> dynamicTest(lines.get(2 * i), () -> check(lines.get(2 * i), lines.get(2 * i + 1))));
    }

    private static void check(String program, String expected) {
        Problem problem = Programs.problem(SHARED + program, Limits.DEFAULT);

        assertThat(problem.line()).hasValue((int) SHARED.lines().count() + 1);
        assertThat(" ".repeat(problem.column().orElseThrow() - 1) + "^ " + problem.kind() + " " + problem.message())
                .as(program)
                .isEqualTo(expected);
    }

    @Test
    void aMismatchCarriesBothTypes() {
        Problem problem = MetadProgram.read("1 + <1>").getLeft();

        assertThat(problem.expected()).hasValue("Int");
        assertThat(problem.found()).hasValue("code");
    }
}
