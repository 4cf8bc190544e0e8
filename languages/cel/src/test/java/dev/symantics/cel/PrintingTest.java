package dev.symantics.cel;

import static dev.symantics.cel.CelLang.CEL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.dyn.Dyn;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.TermReader;
import dev.symantics.transforms.PartialEval;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The source printer and the formatter, on the specification's rules, random ones, and a long one. */
class PrintingTest {
    private static final TermReader.OfNamed<Cel<?>> READER = TermReader.of(CEL).withInput("data", Dyn.TYPE);

    private static Stream<String> rules() {
        RandomRules random = new RandomRules(2);
        return Stream.concat(
                Resources.lines("specification.txt").stream()
                        .filter(line -> !line.contains("==> refused"))
                        .map(line -> line.substring(0, line.indexOf("==>")).strip()),
                Stream.generate(() -> random.next(4)).limit(200));
    }

    @Test
    void aPrintedOrFormattedRuleIsTheSameRule() {
        assertThat(rules()).allSatisfy(PrintingTest::assertKept);
    }

    @Test
    void tenThousandAlternatives() {
        assertKept(IntStream.range(0, 10_000).mapToObj(n -> "data == " + n).collect(Collectors.joining(" || ")));
    }

    @Test
    void aPartlyEvaluatedRuleCanBePrinted() {
        Dyn data = Dyn.of(Map.of("n", 7, "x", 2.5, "s", "text", "ns", List.of(3, 0), "m", Map.of("a", 1)));

        // No literal spells a double that is not finite.
        Predicate<String> finite =
                rule -> !Json.write(PartialEval.apply(READER.read(rule).get())).matches(".*(NaN|Infinity).*");

        assertThat(rules().filter(finite)).allSatisfy(rule -> {
            Term<Cel<?>, ?> term = READER.read(rule).get();
            String folded = READER.source(PartialEval.apply(term));

            assertThat(Outcome.of(Engine.EVAL, READER.read(folded).get(), data))
                    .as(folded)
                    .isEqualTo(Outcome.of(Engine.EVAL, term, data));
        });
    }

    @Test
    void conversionsThatTheReaderInsertsAreNotPrinted() {
        String rule = "data.items.all(i, i.on) && data.n + 1 in [1, \"a\", null] && {\"k\": data.?m}.k.hasValue()";

        assertThat(READER.source(READER.read(rule).get())).isEqualTo(rule);
    }

    private static void assertKept(String rule) {
        Term<Cel<?>, ?> term = READER.read(rule).get();
        String printed = READER.source(term);
        String formatted = READER.format(Source.of(rule)).get();

        assertThat(READER.read(printed).get().key()).as(printed).isEqualTo(term.key());
        assertThat(READER.read(formatted).get().key()).as(formatted).isEqualTo(term.key());
        assertThat(READER.format(Source.of(formatted)).get()).isEqualTo(formatted);
    }
}
