package dev.symantics.cel;

import static dev.symantics.cel.CelLang.CEL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.symantics.Term;
import dev.symantics.dyn.Dyn;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.TermReader;
import dev.symantics.type.Type;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Runs files of other people's cases, which are not part of the project. The script {@code languages/cel/conformance}
 * gives it their paths, and the manual's page on CEL gives their formats.
 */
class ConformanceTest {
    private static final TermReader<Cel<?>> READER = TermReader.of(CEL);

    @TestFactory
    @EnabledIfSystemProperty(named = "cel.cases", matches = ".+")
    Stream<DynamicTest> eachCaseHasItsOutcomeOnEveryEngine() throws IOException {
        return lines("cel.cases")
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .map(test -> dynamicTest(test.get("name").getAsString(), () -> check(test)));
    }

    @TestFactory
    @EnabledIfSystemProperty(named = "cel.rules", matches = ".+")
    Stream<DynamicTest> eachKubernetesRuleChecks() throws IOException {
        var reader = READER.withInput("self", Dyn.TYPE).withInput("oldSelf", Dyn.TYPE);
        return lines("cel.rules")
                .map(rule -> dynamicTest(rule, () -> {
                    assertThat(reader.read(rule, Type.BOOL).problems()).as(rule).isEmpty();
                }));
    }

    /** The expected value is read by CEL-Java, so that a mistake in our literals cannot stand on both sides. */
    private static void check(JsonObject test) {
        String rule = test.get("expr").getAsString();
        Outcome expected = test.has("value") ? CelJava.run(test.get("value").getAsString(), Map.of()) : Outcome.FAILURE;
        JsonObject bindings = test.has("bindings") ? test.getAsJsonObject("bindings") : new JsonObject();
        TermReader.OfNamed<Cel<?>> named = null;
        List<Object> inputs = new ArrayList<>();
        for (String name : bindings.keySet()) {
            Term<?, ?> value = READER.read(bindings.get(name).getAsString()).get();
            named = named == null ? READER.withInput(name, value.type()) : named.withInput(name, value.type());
            inputs.add(Eval.run(value));
        }
        Term<?, ?> term = (named == null ? READER.read(rule) : named.read(rule)).get();
        for (Engine engine : Engine.values()) {
            assertThat(Outcome.of(engine, term, inputs.toArray()))
                    .as("%s on %s", rule, engine)
                    .isEqualTo(expected);
        }
    }

    private static Stream<String> lines(String property) throws IOException {
        List<String> lines = Files.readAllLines(Path.of(System.getProperty(property)));
        assertThat(lines).as("the lines of the file").isNotEmpty();
        return lines.stream().filter(line -> !line.isBlank());
    }
}
