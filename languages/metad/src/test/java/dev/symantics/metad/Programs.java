package dev.symantics.metad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import io.vavr.control.Either;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

final class Programs {
    static final List<String> ALL =
            List.of("interpreter", "vectors", "printf", "compiler", "library", "staging", "indices");

    private Programs() {}

    /** A resource of the tests, or else one of the repository's examples. */
    static String file(String name) {
        try (InputStream resource = Programs.class.getResourceAsStream("/" + name)) {
            if (resource != null) {
                return new String(resource.readAllBytes(), UTF_8);
            }
            Path root = Path.of("").toAbsolutePath();
            while (!Files.isDirectory(root.resolve("examples/metad"))) {
                root = root.getParent();
            }
            return Files.readString(root.resolve("examples/metad").resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Either<Problem, List<String>> outcome(String text, Limits limits) {
        List<String> values = new ArrayList<>();
        return MetadProgram.read(Source.of(text), limits)
                .flatMap(program -> SymanticsException.catching(() -> {
                    program.run(limits, values::add);
                    return values;
                }));
    }

    static MetadProgram read(String text) {
        return MetadProgram.read(text).getOrElseThrow(Problem::exception);
    }

    /** The value of the last expression. */
    static String run(String text) {
        return read(text).run().getLast();
    }

    static Problem problem(String text, Limits limits) {
        return outcome(text, limits).getLeft();
    }

    /** Each value, written after the program, has the type of the expression that gave it, and is its own value. */
    static void assertValuesCheckAgain(String text, List<String> values) {
        List<String> types = read(text).types().stream()
                .filter(line -> !line.contains(" : "))
                .toList();
        StringBuilder again = new StringBuilder(text);
        for (int i = 0; i < values.size(); i++) {
            again.append("\n").append(values.get(i));
            again.append("\n(")
                    .append(values.get(i))
                    .append(" : ")
                    .append(types.get(i))
                    .append(")");
        }
        Either<Problem, List<String>> outcome = outcome(again.toString(), Limits.DEFAULT);

        assertThat(outcome.isRight()).as("%s%n%s", outcome, again).isTrue();
        for (int i = 0; i < values.size(); i++) {
            assertThat(outcome.get().get(values.size() + 2 * i)).as("%s", again).isEqualTo(values.get(i));
        }
    }
}
