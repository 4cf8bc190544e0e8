package example.reading;

import static example.reading.MathSymLang.MATH_SYM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.TermReader;
import dev.symantics.serialize.Terms;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2 ^ 3 ^ 2;                                                  512
            ~3 ^ 2;                                                     -9
            -3 ^ 2;                                                     9
            2 ^ ~1 + 1;                                                 1
            1 :: 2 ^ 2;                                                 144
            0 ? 1 : 0 ? 2 : 3;                                          3
            1 ? 0 ? 4 : 5 : 6;                                          5
            5 between 1 + 1 and 9 and 1;                                1
            2 in [1, 2] and 3 not in [1, 2];                            1
            (1 = 1) = 1;                                                1
            5 near 7;                                                   0
            5 near 7 by 1 + 1 and 1;                                    1
            [1, 2, 3].exists(x, x = 2);                                 1
            [[1], [2, 3]].exists(x, x.exists(x, x = 3));                1
            [1, 2, 3].map(x, x not in [2], x * x);                      [1, 9]
            [[1], [2, 3],][1][0];                                       2
            count([]) + [7].count();                                    1
            2 * 3! + -3!;                                               6
            math.abs(1 - 4);                                            3
            let math = 2 in math + 1;                                   3
            max(1, 5, 3);                                               5
            round(16) + round(16, 5);                                   35
            with(1, x, x + 1) + with(1, \\x -> x);                      3
            (1, (2) + 1);                                               [1, 3]
            2 dozen + 1;                                                25
            let x = (1 in [1]) in x in [1];                             1
            let x = 2 not in [1] in x;                                  1
            (\\f -> f(1, 2)) \\a b -> a - b;                            -1
            case when 0 then [][0] when 1 then 2 else [][0] end + 1;    3
            case else case when 1 then 4 else 5 end end;                4
            {1: 2, 1 + 1: 0 ? 3 : 4};                                   {1=2, 2=4}
            {};                                                         {}
            """)
    void eachShapeOfNotationReads(String text, String value) {
        assertThat(Outcomes.run(MATH_SYM, text)).isEqualTo(value);
    }

    @Test
    void aPrefixTakesTheOperatorsAboveItsPrecedence() {
        TermReader<MathSym<?>> reader = TermReader.of(MATH_SYM);

        assertThat(Outcomes.forms(reader.read("~1 ^ 2"))).isEqualTo("(opposite (power (lit 1) (lit 2)))");
        assertThat(Outcomes.forms(reader.read("~1 * 2"))).isEqualTo("(times (opposite (lit 1)) (lit 2))");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 = 1 = 1                         | 1:7: '=' cannot follow 'a = b' with no brackets: put some around the one that goes first
            let x = 1 in [1] in x             | 1:21: expected List<List<Int>>, found Int
            else 1                            | 1:1: the variable 'else' is not bound
            case 1 end                        | 1:6: expected 'when' or 'else', found '1'
            case when 1 then 2 end            | 1:20: expected 'when' or 'else', found 'end'
            case when 1 then 2 else [] end    | 1:25: expected Int, found List<a>
            {1, 2: 3}                         | 1:3: expected ':', found ','
            1 not [1]                         | 1:7: expected 'in', found '['
            [1].exsts(x, x = 1)               | 1:5: the language MathSym has no function 'exsts'; the nearest is 'exists'
            [1].count                         | 1:10: expected '(', found the end of the input
            math.abz(1)                       | 1:6: the language MathSym has no function 'abz'; the nearest is 'abs'
            [1].count(2)                      | 1:5: 'count' takes 0 arguments, found more
            round()                           | 1:1: 'round' takes 1 or 2 arguments, found 0
            round(1, 1 + 1)                   | 1:12: expected ')', found '+'
            (1 + 1) dozen                     | 1:4: expected a literal of type Int here, in count dozen
            max(1, 2,)                        | 1:9: text allows no trailing comma: remove it
            cuont([1])                        | 1:1: the language MathSym has no form 'cuont'; the nearest is 'count'
            """)
    void oneMistakeGivesOneProblem(String text, String problem) {
        assertThat(Outcomes.run(MATH_SYM, text)).isEqualTo(problem);
    }

    @Test
    void aLeadingBracketIsTextUnlessItIsAnEnvelope() {
        Term<MathSym<?>, ?> list = Terms.read("[1, 2]", MATH_SYM).get();

        assertThat(Eval.run(list)).isEqualTo(List.of(1L, 2L));
        assertThat(Terms.read(Json.write(list), MATH_SYM).get().key()).isEqualTo(list.key());
        assertThat(Terms.read("[\"lit\", 1]", MATH_SYM).getLeft().message()).contains("no form for a literal");
        assertThat(Eval.run(Json.read("[\"lit\", 1]", MATH_SYM).get())).isEqualTo(1L);
    }
}
