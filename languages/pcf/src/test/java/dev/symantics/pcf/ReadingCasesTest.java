package dev.symantics.pcf;

import static dev.symantics.pcf.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Terms;
import dev.symantics.serialize.Text;
import dev.symantics.serialize.Tree;
import io.vavr.control.Either;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Feeds each case in the files of {@code formats} to its own reader, and to the one that tells the format. */
class ReadingCasesTest {
    @TestFactory
    Stream<DynamicTest> text() throws IOException {
        return cases("text.txt", input -> Text.read(input, PCF));
    }

    @TestFactory
    Stream<DynamicTest> json() throws IOException {
        return cases("json.txt", input -> Json.read(input, PCF));
    }

    @TestFactory
    Stream<DynamicTest> tree() throws IOException {
        return cases("tree.txt", input -> Tree.read(input, PCF));
    }

    private static Stream<DynamicTest> cases(String file, Function<String, Either<Problem, Term<Pcf<?>, ?>>> reader)
            throws IOException {
        String cases = Files.readString(Path.of("src/test/resources/formats", file));
        return Stream.of(cases.strip().split("\n\n", -1))
                .skip(1)
                .map(block -> block.split("\n=> ", 2))
                .map(parts -> dynamicTest(parts[0], () -> {
                    assertThat(outcome(reader.apply(parts[0]))).isEqualTo(parts[1]);
                    assertThat(outcome(Terms.read(Source.of(parts[0]), PCF, Limits.DEFAULT)))
                            .isEqualTo(parts[1]);
                }));
    }

    private static String outcome(Either<Problem, Term<Pcf<?>, ?>> read) {
        return read.fold(problem -> problem.kind() + " " + problem, term -> term + " : " + term.type());
    }
}
