package dev.symantics.cel;

import static dev.symantics.cel.CelLang.CEL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.dyn.Dyn;
import dev.symantics.serialize.TermReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random rules give the same value here and in CEL-Java, or fail in both. */
class AgreementTest {
    private static final long SEED = Long.getLong("cel.seed", 1);
    private static final int RULES = Integer.getInteger("cel.count", 1_000);

    private static final List<Engine> OTHERS =
            Stream.of(Engine.values()).filter(engine -> engine != Engine.EVAL).toList();

    private static final Map<String, ?> DATA = Map.of(
            "n",
            7L,
            "x",
            2.5,
            "s",
            "h\u00E9llo",
            "b",
            true,
            "ns",
            List.of(3L, 0L, -2L),
            "m",
            Map.of("a", 1L),
            "mixed",
            List.of(1L, "a", 2.0));

    @Test
    void randomRulesAgreeWithCelJava() {
        RandomRules rules = new RandomRules(SEED);
        var reader = TermReader.of(CEL).withInput("data", Dyn.TYPE);
        List<String> disagreements = new ArrayList<>();
        int failures = 0;
        for (int i = 0; i < RULES; i++) {
            String rule = rules.next(1 + i % 5);
            Outcome theirs = CelJava.run(rule, DATA);
            failures += theirs.equals(Outcome.FAILURE) ? 1 : 0;
            var read = reader.read(rule);
            // Each rule is evaluated, and run on one more engine in turn.
            for (Engine engine : List.of(Engine.EVAL, OTHERS.get(i % OTHERS.size()))) {
                Object ours = read.isOk() ? Outcome.of(engine, read.get(), Dyn.of(DATA)) : read.problems();
                if (!ours.equals(theirs)) {
                    disagreements.add(rule + " is " + ours + " on " + engine + ", and " + theirs + " in CEL-Java\n");
                    break;
                }
            }
        }
        disagreements.sort(Comparator.comparingInt(String::length));

        assertThat(disagreements.stream().limit(10))
                .as("the shortest of %d", disagreements.size())
                .isEmpty();
        assertThat(failures).as("rules that fail, which agree too easily").isBetween(1, RULES / 2);
    }
}
