package dev.symantics.cel;

import static dev.symantics.cel.CelLang.CEL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Limits;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.dyn.Dyn;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.TermReader;
import dev.symantics.type.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rules from strangers, and rules and data that are merely large. */
class LimitsTest {
    private static final int DEEP = 100_000;

    @Test
    void hostileRulesEndAtTheStepLimitInASmallHeap(@TempDir Path folder) throws Exception {
        Path output = folder.resolve("output");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx64m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        HostileRules.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("ended").isTrue();
        } finally {
            process.destroyForcibly();
        }

        assertThat(Files.readAllLines(output))
                .allSatisfy(line -> assertThat(line).endsWith("the step limit of 200,000 steps"))
                .hasSize(HostileRules.rules().size() * Engine.values().length);
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptIsNotAbsorbed(Engine engine) {
        Term<?, ?> rule = withData("[1, 2].exists(n, n == 2 || data[0] + [1] == [] && false) || true");
        List<Object> interrupting = new AbstractList<>() {
            @Override
            public Object get(int index) {
                Thread.currentThread().interrupt();
                return List.of();
            }

            @Override
            public int size() {
                return 1;
            }
        };
        try {
            var outcome = SymanticsException.catching(() -> engine.run(rule, Limits.DEFAULT, Dyn.of(interrupting)));

            assertThat(outcome.getLeft().kind()).isEqualTo(ProblemKind.INTERRUPTED);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    @SuppressWarnings("unchecked") // the rule was read as a function of its one input
    void tenThousandAlternatives() {
        String alternatives =
                IntStream.rangeClosed(1, 10_000).mapToObj(n -> "id == " + n).collect(Collectors.joining(" || "));
        Term<?, ?> rule = TermReader.of(CEL)
                .withInput("id", Type.INT)
                .read("[false, false][id] || " + alternatives, Type.BOOL)
                .get();

        for (Engine engine : Engine.values()) {
            Function<Long, Boolean> listed = (Function<Long, Boolean>) engine.run(rule, Limits.DEFAULT);

            assertThat(Stream.of(0L, 1L, 10_000L).map(listed))
                    .as("on %s", engine)
                    .containsExactly(false, true, true);
            assertThatThrownBy(() -> listed.apply(10_001L)).hasMessageContaining("no index 10001");
        }
    }

    @Test
    void deepDataTakesNoStack() {
        Object deep = 1;
        for (int i = 0; i < DEEP; i++) {
            deep = i % 3 == 0 ? List.of(deep) : i % 3 == 1 ? Map.of("k", deep) : Optional.of(deep);
        }
        Term<?, ?> rule = withData("data == data && data in [1, data] && size('%s'.format([data])) > " + DEEP);

        assertThat(Engine.EVAL.run(rule, Limits.DEFAULT, Dyn.of(deep))).isEqualTo(true);
        assertThat(CelText.show(deep, Limits.DEFAULT))
                .startsWith("[optional.of({\"k\": [")
                .endsWith("]})]");
        assertThat(Dyn.of(deep).toString()).contains("...").hasSizeLessThan(1_100);
    }

    @Test
    void showingASharedResultStopsAtTheLimit() {
        Object shared = Eval.run(TermReader.of(CEL)
                .read(HostileRules.repeated("[1]", "[x, x]", 60, "x"))
                .get());

        assertThatThrownBy(() -> CelText.show(shared, Limits.DEFAULT.withMaxInput(10_000)))
                .hasMessageContaining("limit of 10,000 characters");
    }

    private static Term<?, ?> withData(String rule) {
        return TermReader.of(CEL).withInput("data", Dyn.TYPE).read(rule).get();
    }
}
