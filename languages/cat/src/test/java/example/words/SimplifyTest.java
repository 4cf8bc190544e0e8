package example.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.cat.Cat;
import dev.symantics.cat.Program;
import dev.symantics.cat.Word;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rewriting of the paper's figure 3. */
class SimplifyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [0 pred succ] [2 3 +] compose                  | [0 5]
            [[1 2 lteq] [[3 dup *]]]                       | [[true] [[9]]]
            1 + 2 3 +                                      | 1 + 5
            [succ] eval true [dup] [0] if                  | succ dup
            [1 2 +] dip                                    | [3] dip
            1 pop                                          | ""
            [1 [2 *] [dup 100 lteq] while]                 | [128]
            [1 1 + *] [dup 100 lteq] while                 | [2 *] [dup 100 lteq] while
            [[] [true] while] pop 7                        | 7
            3 define sq { dup 0 1 + pop * } sq [sq]        | define sq { dup * } 9 [sq]
            define add3 { + + } 1 2 add3 1 2 3 add3        | define add3 { + + } 1 2 add3 6
            define five : (-> int) { 2 3 + } [five]        | define five : (-> int) { 5 } [5]
            define f { dup 1 lteq [pop 1] [dup pred f *] if } [5 f] | define f { dup 1 lteq [pop 1] [dup pred f *] if } [120]
            """)
    void rewritesWhereverTheOperandsAreValues(String text, String simplified) {
        assertThat(read(text).simplify()).hasToString(simplified);
    }

    @Test
    void theResultIsAProgramLikeAnyOther() {
        Program simple = read("[0 pred succ] [2 3 +] compose").simplify();

        assertThat(simple.type()).isEqualTo("('A -> 'A ('B -> 'B int int))");
        assertThat(read(simple.toJson()).run()).hasToString("[0 5]");
    }

    @Test
    void aUsersWordIsNeverRun() {
        List<Long> logged = new ArrayList<>();
        Cat cat = Cat.STANDARD.with(Word.of("log", "(int ->)", m -> logged.add(m.popInt())));
        Program simple =
                cat.read("define f { 1 + log } 1 2 + log 3 f 4 5 +").get().simplify();

        assertThat(simple).hasToString("define f { 1 + log } 3 log 3 f 9");
        assertThat(logged).isEmpty();
        assertThat(simple.run()).hasToString("9");
        assertThat(logged).containsExactly(3L, 4L);
    }

    @Test
    void theStepLimitCountsEachRule() {
        Program program = read("[0 pred succ] [2 3 +] compose");

        assertThat(program.simplify(Limits.DEFAULT.withMaxSteps(4))).hasToString("[0 5]");
        assertThatThrownBy(() -> program.simplify(Limits.DEFAULT.withMaxSteps(3)))
                .hasMessageContaining("step limit of 3");
    }

    @Test
    void anEndlessRewritingEndsThoughNoLimitIsGiven() {
        assertThatThrownBy(read("[[] [true] while]")::simplify).hasMessageContaining("step limit of 1,000,000");
    }

    @Test
    void theResultIsWithinTheLimitsOnSizeAndNesting() {
        Program doubling = read("[1 pop]" + " dup compose".repeat(60));
        Program wide = read("[1]" + " dup".repeat(10));
        Program deep = read("1" + " constantly".repeat(4));

        assertThatThrownBy(doubling::simplify).hasMessageContaining("size limit");
        assertThatThrownBy(() -> wide.simplify(Limits.DEFAULT.withMaxForms(21))).hasMessageContaining("size limit");
        assertThat(deep.simplify(Limits.DEFAULT.withMaxNesting(4))).hasToString("[[[[1]]]]");
        assertThatThrownBy(() -> deep.simplify(Limits.DEFAULT.withMaxNesting(3)))
                .hasMessageContaining("nesting limit");
    }

    @Test
    void aDefinitionThatTurnsOutNeverToReturnIsReported() {
        assertThatThrownBy(read("define f { true [succ f] [] if }")::simplify)
                .hasMessageStartingWith("'f' can never return");
    }

    @Test
    void deepAndLongPrograms() {
        int n = 50_000;

        assertThat(read("[".repeat(n) + "1 2 +" + "]".repeat(n)).simplify())
                .hasToString("[".repeat(n) + "3" + "]".repeat(n));
        assertThat(read("define add { + } " + "1 ".repeat(n + 1) + "add ".repeat(n))
                        .simplify())
                .hasToString("define add { + } " + (n + 1));
    }

    private static Program read(String text) {
        return Cat.STANDARD.read(text).getOrElseThrow(Problem::exception);
    }
}
