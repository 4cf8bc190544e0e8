package example.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.form.Form;
import dev.symantics.machines.Machine;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Text;
import dev.symantics.staging.Jvm;
import dev.symantics.transforms.PartialEval;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * A test resource with a rule and its result on each line.
 *
 * <pre>
 * 7u / 2u ==&gt; Unsigned 3
 * 7u / 0u ==&gt; FAILURE division by zero
 * </pre>
 *
 * <p>A value's class is given unless it is one of the usual four. A problem is its kind and the start of its message. Each
 * rule runs under a step limit: evaluated, compiled, on the machine, folded, and stored and read back.
 */
public final class RuleFile {
    private static final String ARROW = " ==> ";
    private static final Limits LIMITS = Limits.DEFAULT.withMaxSteps(1_000_000);

    private RuleFile() {}

    /** A test for each line, and one that the file uses every form of the syntaxes, and that each is pure. */
    public static Stream<DynamicTest> tests(Lang<?> language, String resource, Class<?>... syntaxes)
            throws IOException {
        List<String[]> cases = lines(resource).map(line -> line.split(ARROW, 2)).toList();
        Stream<DynamicTest> results = cases.stream().map(c -> dynamicTest(c[0], () -> check(language, c[0], c[1])));
        return Stream.concat(
                results,
                Stream.of(syntaxes)
                        .map(syntax -> dynamicTest(
                                resource + " covers " + syntax.getSimpleName(),
                                () -> checkCovers(language, cases, syntax))));
    }

    private static Stream<String> lines(String resource) throws IOException {
        try (InputStream in = Objects.requireNonNull(RuleFile.class.getResourceAsStream("/" + resource), resource)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"));
        }
    }

    private static void check(Lang<?> language, String rule, String expected) {
        var read = Text.read(rule, language);
        if (read.isLeft()) {
            assertThat(show(read.getLeft())).startsWith(expected);
            return;
        }
        Term<?, ?> term = read.get();
        String result = outcome(() -> Eval.run(term, LIMITS));
        if (expected.matches("(FAILURE|LIMIT).*")) {
            assertThat(result).startsWith(expected);
        } else {
            assertThat(result).isEqualTo(expected);
        }
        assertThat(outcome(() -> Jvm.run(term, LIMITS))).as("compiled").isEqualTo(result);
        assertThat(outcome(() -> Machine.run(term, LIMITS)))
                .as("on the machine")
                .isEqualTo(result);
        assertThat(outcome(() -> Eval.run(PartialEval.apply(term, LIMITS), LIMITS)))
                .as("folded")
                .isEqualTo(result);
        assertThat(outcome(() -> Eval.run(Json.read(Json.write(term), language).get(), LIMITS)))
                .as("stored")
                .isEqualTo(result);
    }

    private static void checkCovers(Lang<?> language, List<String[]> cases, Class<?> syntax) {
        String stored = cases.stream()
                .flatMap(c -> Text.read(c[0], language).map(Json::write).toJavaStream())
                .collect(Collectors.joining());
        List<Form> forms = language.forms().stream()
                .filter(form -> form.syntax() == syntax)
                .toList();
        assertThat(forms).isNotEmpty().allMatch(form -> form.meaning().isPure(), "is pure");
        assertThat(forms)
                .filteredOn(form -> !stored.contains("[\"" + form.name() + "\""))
                .as("unused")
                .isEmpty();
    }

    private static String outcome(Supplier<?> run) {
        try {
            return show(run.get());
        } catch (SymanticsException e) {
            return show(e.problem());
        }
    }

    private static String show(Object value) {
        return switch (value) {
            case Problem problem -> problem.kind() + " " + problem.message();
            case String text -> '"' + text + '"';
            case List<?> list -> list.stream().map(RuleFile::show).toList().toString();
            case Long n -> n.toString();
            case Double n -> n.toString();
            case Boolean b -> b.toString();
            default -> value.getClass().getSimpleName() + " " + value;
        };
    }
}
