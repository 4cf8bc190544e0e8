package dev.symantics.pcf;

import static dev.symantics.pcf.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.Dot;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Terms;
import dev.symantics.serialize.Text;
import dev.symantics.serialize.Tree;
import dev.symantics.view.View;
import io.vavr.control.Either;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingLimitsTest {
    private static final int LONG = 100_000;
    private static final int DEEP = 20_000;
    private static final String LETS = "let x = 7 in " + "let x = x in ".repeat(LONG) + "x";

    static Stream<Arguments> chains() {
        return Stream.of(
                arguments(named("additions", "0" + " + 1".repeat(LONG)), LONG),
                arguments(named("negations", "-".repeat(LONG) + "7"), 7),
                arguments(named("lets", LETS), 7),
                arguments(named("ifs", "if false then 0 else ".repeat(LONG) + "7"), 7));
    }

    @ParameterizedTest
    @MethodSource("chains")
    void aLongChainIsReadAndStored(String text, long value) {
        String json = Json.write(Text.read(text, PCF).get());

        assertThat(Eval.run(Json.read(json, PCF).get())).isEqualTo(value);
    }

    @Test
    void theDeepestChainIsReadFromItsTreeAndItsView() {
        String tree = Tree.write(Text.read(LETS, PCF).get());
        String view = View.show(Tree.read(tree, PCF).get());

        assertThat(Eval.run(Text.read(view, PCF).get())).isEqualTo(7L);
    }

    @Test
    void aDeepTermIsPrintedInLinearSpace() {
        Term<Pcf<?>, ?> term = Text.read("-".repeat(DEEP) + "7", PCF).get();

        assertThat(Json.writePretty(term).length()).isLessThan(Json.write(term).length() + 1_000);
        assertThat(Dot.write(term)).contains("n" + DEEP + " [label=\"7\"]");
        assertThat(Tree.of(term).equals(Tree.of(term))).isTrue();
    }

    @Test
    void bracketsThatCouldOpenACallMayNestDeeply() {
        String text = "if(".repeat(DEEP) + "true" + ") then true else false".repeat(DEEP);

        assertThat(Eval.run(Text.read(text, PCF).get())).isEqualTo(true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 + 2 + 3 + 4",
                "1 - 2 - 3",
                "let x = 1 in let y = x in y",
                "\\f (x : Int) -> f x x",
                "!(1 < lit(-1))",
                "fix f. if true then f else lit(-2)"
            })
    void theLimitsAreTheSameInTheStoredFormats(String text) {
        Term<Pcf<?>, ?> term = Text.read(text, PCF).get();
        int depth = 1;
        while (read(text, Limits.DEFAULT.withMaxNesting(depth)).isLeft()) {
            depth++;
        }
        Limits tight = Limits.DEFAULT.withMaxNesting(depth).withMaxForms(term.size());

        for (String written : List.of(text, Json.write(term), Tree.write(term))) {
            assertThat(read(written, tight).get()).hasToString(term.toString());
            assertThat(read(written, tight.withMaxNesting(depth - 1)).getLeft().message())
                    .contains("nesting limit of " + (depth - 1));
            assertThat(read(written, tight.withMaxForms(term.size() - 1))
                            .getLeft()
                            .message())
                    .contains("size limit of " + (term.size() - 1));
            assertThat(read(written, tight.withMaxInput(written.length())).isRight())
                    .isTrue();
            assertThat(read(written, tight.withMaxInput(written.length() - 1))
                            .getLeft()
                            .message())
                    .contains("input limit");
        }
    }

    static Stream<Arguments> excesses() {
        int deep = 2_000;
        String digits = "9".repeat(1_000_000);
        return Stream.of(
                arguments(named("brackets", "(".repeat(deep)), "nesting limit"),
                arguments(named("calls", "neg(".repeat(deep)), "nesting limit"),
                arguments(named("variables", "\\" + "x ".repeat(deep)), "nesting limit"),
                arguments(named("arguments", "\\f -> f" + " 1".repeat(deep)), "nesting limit"),
                arguments(named("a type", "\\(x : " + "Int -> ".repeat(deep)), "nesting limit"),
                arguments(named("a stored type", "[\"lam\", [\"x\", \"" + "(".repeat(deep) + "\"]]"), "nesting limit"),
                arguments(named("an unknown key", "{\"note\": " + "[".repeat(deep)), "nesting limit"),
                arguments(named("an early term", "{\"term\": " + "[".repeat(2 * deep)), "nesting limit"),
                arguments(named("a number in text", digits), "number limit"),
                arguments(named("a number in JSON", "[\"lit\", " + digits + "]"), "number limit"),
                arguments(named("a string in JSON", "[\"lit\", \"" + digits + "\"]"), "number limit"),
                arguments(named("a number in a tree", "Node \"Lit\" [Leaf \"" + digits + "\"]"), "number limit"));
    }

    @ParameterizedTest
    @MethodSource("excesses")
    void anExcessIsRefusedByName(String input, String limit) {
        Problem problem = read(input, Limits.DEFAULT.withMaxNesting(1_000)).getLeft();

        assertThat(problem.kind()).isEqualTo(ProblemKind.LIMIT);
        assertThat(problem.toString()).startsWith("1:").contains(limit).hasSizeLessThan(400);
    }

    @Test
    void aProblemOnAVeryLongLineIsShort() {
        String name = "n".repeat(10_000_000);

        for (String input : List.of("1 + " + name, "[\"" + name + "\"]", "{\"" + name + "\": oops}")) {
            assertThat(Source.of(input).describe(read(input, Limits.DEFAULT).getLeft()))
                    .contains("nnn...'")
                    .hasSizeLessThan(400);
        }
    }

    @Test
    void aTypeThatDoublesAtEachStepIsCutShort() {
        String text = "\\x -> " + "let x = \\f -> f x x in ".repeat(40) + "x";

        assertThat(Text.read(text, PCF).get().type().toString()).endsWith("...");
        assertThat(Text.read(text + " + 1", PCF).getLeft().message())
                .startsWith("expected Int")
                .hasSizeLessThan(1_100);
    }

    @Test
    void anInterruptEndsAReading() {
        Thread.currentThread().interrupt();
        Either<Problem, Term<Pcf<?>, ?>> read = Text.read("1 + 2", PCF);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(read.getLeft().kind()).isEqualTo(ProblemKind.INTERRUPTED);
    }

    private static Either<Problem, Term<Pcf<?>, ?>> read(String input, Limits limits) {
        return Terms.read(Source.of(input), PCF, limits);
    }
}
