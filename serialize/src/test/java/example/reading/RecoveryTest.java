package example.reading;

import static example.reading.MathSymLang.MATH_SYM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.ReadResult;
import dev.symantics.serialize.TermReader;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
    private static final TermReader<MathSym<?>> READER = TermReader.of(MATH_SYM);

    /** Each text has a caret under the place of each problem. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(1 + []) + nope + (2 * )\n     ^     ^           ^",
                "1 + * 2 + [3]\n    ^     ^",
                "1 @ 2 + oops\n  ^     ^",
                "max(1, , 3) + max([], 2)\n       ^          ^",
                "[1, (2] + nope\n      ^   ^",
                "nope between [] = 2\n^                  ^",
                "1 + 2) + nope\n     ^   ^",
                "let x = nope in x + x.count() + x!\n        ^",
                "let x 1 in x + nope\n      ^        ^",
                "\\(x : Itn) -> x + nope\n      ^           ^",
                "nope.exists(x, x.count() + x) + oops\n^                          ^    ^",
                "(1 ? [] : []) + 1\n     ^",
                "case when 1 2 else 3 end + nope\n              ^            ^",
                "round(1, 2, 3) + nope(1, oops)\n^                ^       ^",
                "1.5 + 2x + nope\n^     ^    ^"
            })
    void eachMistakeGivesOneProblem(String marked) {
        List<String> lines = marked.lines().toList();
        List<Problem> problems = READER.read(lines.getFirst()).problems();
        List<Integer> columns = IntStream.range(0, lines.getLast().length())
                .filter(i -> lines.getLast().charAt(i) == '^')
                .mapToObj(i -> i + 1)
                .toList();

        assertThat(problems)
                .as(Outcomes.lines(problems))
                .map(problem -> problem.column().orElseThrow())
                .isEqualTo(columns);
    }

    @Test
    void aProblemHasTheRangeOfItsTermAndPointsAtTheOperator() {
        Problem problem = READER.read("count(1 +\n  20)").problems().getFirst();

        assertThat(problem).hasToString("1:9: expected List<a>, found Int");
        assertThat(problem.range()).contains(new Problem.Range(1, 7, 2, 5));
    }

    @Test
    void allProblemsAreDescribedAndThrown() {
        ReadResult<Term<MathSym<?>, ?>> result = READER.read(Source.of("rule", "a +\nb"));

        assertThat(result.describe()).isEqualTo("""
                rule:1:1: the variable 'a' is not bound
                  a +
                  ^
                rule:2:1: the variable 'b' is not bound
                  b
                  ^""");
        assertThatThrownBy(result::get)
                .hasMessageContaining("'a'")
                .hasSuppressedException(result.problems().getLast().exception());
    }

    @ParameterizedTest
    @ValueSource(strings = {"nope + ", "1 + * ", "1 @ 1 + ", "[] + "})
    void theNumberOfProblemsIsBounded(String mistake) {
        assertThat(READER.read(mistake.repeat(1_000) + "1").problems()).hasSize(100);
    }

    @Property(seed = "14", tries = 1_000)
    void anyJumbleOfTokensGivesATermOrProblemsWithPlaces(@ForAll Random random) {
        List<String> tokens = List.of(
                ("1 x ( ) [ ] { } , . : ? + - ~ ! = \\ -> let in not near by between and case when then else end"
                                + " exists count map max round with math abs dozen \" @ Int")
                        .split(" "));
        String text = random.ints(1 + random.nextInt(12), 0, tokens.size())
                .mapToObj(tokens::get)
                .collect(Collectors.joining(random.nextBoolean() ? " " : ""));
        ReadResult<Term<MathSym<?>, ?>> result = READER.read(text);

        assertThat(result.problems())
                .as(text)
                .allMatch(problem -> problem.range().isPresent());
        assertThat(result.toEither()
                        .map(term -> Json.read(Json.write(term), MATH_SYM).get().key())
                        .toJavaList())
                .isEqualTo(result.toEither().map(Term::key).toJavaList());
    }
}
