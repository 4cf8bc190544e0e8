package dev.symantics.cel;

import static dev.symantics.cel.CelLang.CEL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonParser;
import dev.symantics.Limits;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.dyn.Dyn;
import dev.symantics.serialize.TermReader;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The rules of {@code specification.txt}, on every engine. */
class SpecificationTest {
    private static final String REFUSED = "refused";
    private static final String FAILS = "fails";

    private static final String DATA = """
            {"n": 7, "x": 2.5, "s": "text", "yes": true, "nothing": null, "ns": [3, 0, -2], "words": ["a", "b"],
             "m": {"a": 1, "b": {"c": null}}, "content-type": "json", "size": 3, "when": "2026-03-01T10:20:30Z"}""";

    @TestFactory
    Stream<DynamicTest> eachRuleHasItsOutcome() {
        return Resources.lines("specification.txt").stream()
                .map(line -> dynamicTest(line, () -> {
                    String[] ruleAndOutcome = line.split(" +==> ", 2);
                    check(ruleAndOutcome[0], ruleAndOutcome[1]);
                }));
    }

    private static void check(String rule, String expected) {
        var read = TermReader.of(CEL).withInput("data", Dyn.TYPE).read(rule);
        if (expected.startsWith(REFUSED)) {
            assertThat(read.problems()).as(rule).isNotEmpty();
            assertThat(read.problems().getFirst().message())
                    .contains(expected.substring(REFUSED.length()).strip());
            return;
        }
        for (Engine engine : Engine.values()) {
            String outcome = outcome(engine, read.get());
            if (expected.startsWith(FAILS)) {
                assertThat(outcome)
                        .as("%s on %s", rule, engine)
                        .startsWith(FAILS)
                        .contains(expected.substring(FAILS.length()).strip());
            } else {
                assertThat(outcome).as("%s on %s", rule, engine).isEqualTo(expected);
            }
        }
    }

    private static String outcome(Engine engine, Term<?, ?> term) {
        try {
            return CelText.show(engine.run(term, Limits.DEFAULT, Dyn.of(JsonParser.parseString(DATA))), Limits.DEFAULT);
        } catch (SymanticsException e) {
            return (e.kind() == ProblemKind.FAILURE ? FAILS : e.kind()) + " "
                    + e.problem().message();
        }
    }
}
