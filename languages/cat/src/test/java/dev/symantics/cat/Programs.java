package dev.symantics.cat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;

/** Short ways for tests to read, run and refuse programs. */
final class Programs {
    private Programs() {}

    static Program program(String input) {
        return Cat.STANDARD.read(input).getOrElseThrow(Problem::exception);
    }

    static String run(String input) {
        return program(input).run().toString();
    }

    static List<String> trace(String input) {
        List<String> lines = new ArrayList<>();
        program(input).trace(Limits.DEFAULT, lines::add);
        return lines;
    }

    static Problem refusal(String input) {
        return refusal(input, Limits.DEFAULT);
    }

    static Problem refusal(String input, Limits limits) {
        Either<Problem, Program> result = Cat.STANDARD.read(Source.of(input), limits);
        assertThat(result.isLeft()).as("the input is refused").isTrue();
        return result.getLeft();
    }

    static Problem failure(String input, Limits limits) {
        Program program = program(input);
        SymanticsException thrown = catchThrowableOfType(SymanticsException.class, () -> program.run(limits));
        assertThat(thrown).as("the run fails").isNotNull();
        return thrown.problem();
    }
}
