package example.reading;

import static example.reading.LexiconTest_FilterLang.FILTER;
import static example.reading.OverloadsTest_LooseLang.LOOSE;
import static example.reading.OverloadsTest_TypedLang.TYPED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.TermReader;
import dev.symantics.type.Type;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibrariesTest {
    private static final String SHARED = """
            # Used before it is defined, and at several types.
            fourfold(x) = twice(twice(x))
            twice(x) =
                x + x
            half = 0.5
            first(a, b) = a
            increment = \\n -> n + 1
            pair = [
              1, 2
            ]
            """;

    private static String run(Lang<?> language, String library, String text) {
        return Outcomes.of(
                TermReader.of(language).withLibrary(Source.of("lib", library)).read(text),
                term -> String.valueOf(Eval.run(term)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [fourfold(1) == 4, fourfold(half) == 2.0]   | [true, true]
            first(first("a", 1), pair)                  | a
            first 1 2 + increment(1)                    | 3
            let x = 5 in first(1, x) + twice(x)         | 11
            let half = 1 in half                        | 1
            twcie(1)                                    | 1:1: the language %s has no form 'twcie'; the nearest is 'twice'
            1 + hlaf                                    | 1:5: the variable 'hlaf' is not bound; the nearest is 'half'
            """)
    void eachUseHasItsOwnTypes(String text, String outcome) {
        assertThat(run(TYPED, SHARED, text)).isEqualTo(outcome.formatted(TYPED));
        assertThat(run(LOOSE, SHARED, text)).isEqualTo(outcome.formatted(LOOSE));
    }

    @Test
    void aUseAtAWrongTypeIsAMistakeOfTheRule() {
        assertThat(run(TYPED, SHARED, "1 + fourfold(\"a\")"))
                .startsWith("1:5: 'fourfold' cannot be used so: lib:4:7: '+' does not take (String, String)")
                .doesNotContain("//");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a = b + 1; b = c; c = a       | lib:3:5: a definition cannot use itself, and here is a cycle: 'a -> b -> c -> a'
            f(x) = f(x)                   | lib:1:8: a definition cannot use itself, and here is a cycle: 'f -> f'
            a = 1 +; b = a; c = nope      | lib:1:8: expected a term, found the end of the definition // lib:3:5: the variable 'nope' is not bound
            a = -"text"; b = a            | lib:1:6: expected Int, found String
            a = "text"; b = -a            | lib:2:6: expected Int, found String
            a = 1; a = 2                  | lib:2:1: 'a' is defined twice: lib:1:1: is its first definition
            a = 1; + 2                    | lib:2:1: expected the name of a definition, found '+': indent a line that goes on from the one above
            a 1; b = a                    | lib:1:3: expected '=', found '1': a definition is 'name = term' or 'name(a, b) = term'
            """)
    void aMistakeInALibraryIsReportedThereEvenIfNoRuleUsesIt(String library, String problems) {
        assertThat(run(TYPED, library.replace("; ", "\n"), "1")).isEqualTo(problems);
    }

    @Test
    void aLanguageWithNoFunctionsInItsTextHasDefinitionsAllTheSame() {
        assertThat(run(FILTER, "next(n) = n + 1 -- one more", "next(next(1))")).isEqualTo("3");
        assertThat(run(FILTER, "next(n) = n + 1", "next(1, 2) + next"))
                .isEqualTo("1:1: 'next' takes 1 argument, found 2 // 1:14: 'next' takes 1 argument, found 0");
    }

    @Test
    void aDefinitionSeesTheInputsAndNotTheVariablesOfTheRule() {
        var reader = TermReader.of(TYPED)
                .withInput("n", Type.INT)
                .withLibrary(Source.of("a", "more = less + 2"))
                .withLibrary(Source.of("b", "less = n + -1"));

        assertThat(reader.checkLibraries().get()).containsExactly("more", "less");
        assertThat(reader.apply(Eval.run(reader.read("let n = 100 in more + n").get()), Map.of("n", 5)))
                .isEqualTo(106L);
    }

    @Test
    void aFailureInADefinitionHasItsPlaceInTheLibrary() {
        var read = TermReader.of(LOOSE)
                .withLibrary(Source.of("lib", "\nbad = -wrap(\"a\")"))
                .read("1 + bad");
        Problem failure =
                SymanticsException.catching(() -> Eval.run(read.get())).getLeft();

        assertThat(read.describe(failure))
                .startsWith("lib:2:8: the form 'asInt' failed")
                .contains("\n  bad = -wrap");
    }

    @Test
    void definitionsThatDoubleAtEachStepMeetTheSizeLimit() {
        String library = "d0 = 1\n"
                + IntStream.range(1, 60)
                        .mapToObj(i -> "d%d = d%d + d%2$d\n".formatted(i, i - 1))
                        .collect(Collectors.joining());
        var reader = TermReader.of(TYPED)
                .withLimits(Limits.DEFAULT.withMaxForms(10_000))
                .withLibrary(Source.of(library));

        assertThat(Eval.run(reader.read("d8").get())).isEqualTo(256L);
        assertThat(reader.read("d59").problems())
                .singleElement()
                .extracting(Problem::kind)
                .isEqualTo(ProblemKind.LIMIT);
    }
}
