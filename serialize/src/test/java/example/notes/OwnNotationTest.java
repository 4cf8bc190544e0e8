package example.notes;

import static dev.symantics.base.SymanticsLang.SYMANTICS;
import static example.notes.NotesSymLang.NOTES_SYM;
import static example.notes.TallySymLang.TALLY_SYM;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Limits;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Terms;
import dev.symantics.serialize.Text;
import dev.symantics.serialize.Tree;
import dev.symantics.type.Type;
import dev.symantics.view.View;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnNotationTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            "a\\tb\\u0021 # c";                                          a\tb! # c
            stamp("MONDAY", -1.5e3, 7, true);                            MONDAY -1500.0 7 true
            stamp("FRIDAY", "NaN", "-7", False);                         FRIDAY NaN -7 false
            stamp("FRIDAY", -0.0, 0, false);                             FRIDAY -0.0 0 false
            zero() + 1;                                                  1
            list([]);                                                    []
            list([list([1, 2]), list([])]);                              [[1, 2], []]
            fold(list([1, 2, 3]), 10, \\sum x -> sum - x);               4
            fold(list([1, 2, 3]), 10, \\(sum : Int) -> \\x -> sum - x);  4
            let x = 5 in for x in list([x, 1]) do x + x;                 [10, 2]
            each(\\x -> -x, list([1]));                                  [-1]
            'with x := 1; with y : Int := x + 1; x + y';                 3
            between 1 and 7 and 6;                                       5
            between (3 and 1) and 7;                                     6
            between(1, 7) + 1;                                           7
            between(1) and 7;                                            6
            |3 - |lit(-5)| | + (\\x -> x) |-1|;                          3
            max(1, max (2, 3)) + 1;                                      4
            {1 + 2 by -3};                                               -9
            größe "four" + größe("a");                                   5
            let xs : List<List<Int>>= list([]) in 8 >> 1;                4
            let between = 2 in let and = 3 in between + and;             5
            """)
    void textMeansTheSameInEveryFormat(String text, String value) {
        Term<NotesSym<?>, ?> term = read(text);

        assertThat(Eval.run(term)).hasToString(value);
        assertThat(Eval.run(read(View.show(term)))).hasToString(value);
        assertThat(Stream.of(Json.write(term), Json.writePretty(term), Tree.write(term)))
                .extracting(stored -> Json.write(read(stored)))
                .containsOnly(Json.write(term));
    }

    @Test
    void eachKindOfParameterHasItsSpelling() {
        Term<NotesSym<?>, ?> term = read("fold(list([stamp(\"MONDAY\", 0.1, 2, true)]), 0, \\(n : Int) s -> n)");

        assertThat(Json.writePretty(term)).isEqualTo("""
                {
                  "symantics": 1,
                  "term": ["fold", ["list", [["stamp", "MONDAY", "0.1", 2, true]]], ["lit", 0], \
                ["x0", "Int"], "x1", ["var", "x0"]]
                }""");
        assertThat(Tree.write(term)).isEqualTo("""
                Node "Fold" [Node "List" [Node "[]" [Node "Stamp" [Leaf "MONDAY", Leaf "0.1", Leaf "2", Leaf "true"]]], \
                Node "Lit" [Leaf "0"], Node ":" [Leaf "x0", Leaf "Int"], Leaf "x1", Node "Var" [Leaf "x0"]]""");
        assertThat(Eval.run(read("[\"stamp\", \"MONDAY\", 0.1, \"2\", true]"))).isEqualTo("MONDAY 0.1 2 true");
    }

    @Test
    void aLongTermIsIndented() {
        assertThat(Json.writePretty(read("\\x -> list([x + 1, -x])"))).isEqualTo("""
                {
                  "symantics": 1,
                  "term": ["lam", "x0",
                    ["list",
                      [
                        ["add", ["var", "x0"], ["lit", 1]],
                        ["neg", ["var", "x0"]]]]]
                }""");
    }

    @ParameterizedTest
    @CsvSource({
        "9007199254740991, 9007199254740991",
        "9007199254740992, \"9007199254740992\"",
        "-9007199254740991, -9007199254740991",
        "-9007199254740992, \"-9007199254740992\""
    })
    void anIntegerThatJavaScriptMightRoundIsAString(long n, String spelling) {
        assertThat(Json.write(NOTES_SYM.term(s -> s.lit(n)))).endsWith("[\"lit\", " + spelling + "]}");
    }

    @Property(seed = "1", tries = 300)
    void anyStringSurvivesAFile(
            @ForAll @Size(max = 8)
                    List<
                                    @CharRange(from = 0, to = 0xFF) @CharRange(from = 0x2000, to = 0x202F)
                                    @CharRange(from = 0xDBFE, to = 0xDC01) @CharRange(from = 0xFEFF, to = 0xFEFF)
                                    Character>
                            characters) {
        String text = characters.stream().map(String::valueOf).reduce("", String::concat) + "\u00001\ud800\"\\";
        Term<NotesSym<?>, String> term = NOTES_SYM.term(s -> s.text(text));

        assertThat(Stream.of(Json.write(term), Tree.write(term), View.show(term)))
                .allSatisfy(written -> {
                    assertThat(written.codePoints()).noneMatch(Source::isInvisible);
                    assertThat(Eval.run(read(new String(written.getBytes(UTF_8), UTF_8))))
                            .isEqualTo(text);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            stamp(MONDAY, 1, 1, true);          1:7: expected a string in double quotes, found 'MONDAY'
            stamp("MONDAY", 1, 3e9, true);      1:20: '3e9' is outside the range of a 32-bit integer
            "a\\qb";                            1:3: there is no such escape
            zero(1);                            1:1: 'zero' takes 0 arguments, found more
            list(1);                            1:6: expected '[', found '1'
            list([1, "a"]);                     1:10: expected Int, found String
            fold(list([]), 0, \\x -> x);        1:25: expected a function of 2 variables
            for x in x do 1;                    1:10: the variable 'x' is not bound
            \\(x : List) -> x;                  1:7: List takes 1 type argument, found 0
            ["text", 5];                        1:10: expected a string, found a number
            ["list", ["lit", 1]];               1:11: expected a form
            Node "List" [Node "Zero" []];       1:14: expected a list of terms in a Node "[]"
            """)
    void badInputHasItsPlace(String input, String problem) {
        assertThat(Terms.read(Source.of(input), NOTES_SYM, Limits.DEFAULT)
                        .getLeft()
                        .toString())
                .startsWith(problem);
    }

    @Test
    void aNegativeNumberIsReadWhereThereIsNoNegation() {
        assertThat(Eval.run(Text.read("-5", TALLY_SYM, Type.INT).get())).isEqualTo(-5);
    }

    @Test
    void aTypeThatCouldNotBeReadBackIsNotWritten() {
        Type<List<String>> strings = Type.list(Type.of(String.class));

        assertThat(read(Json.write(NOTES_SYM.term(s -> s.lam(strings, x -> x)))).type())
                .isEqualTo(Type.function(strings, strings));
        Term<?, ?> stranger = SYMANTICS.term(s -> s.lam(strings, x -> x));
        assertThatThrownBy(() -> Json.write(stranger))
                .isInstanceOf(SymanticsException.class)
                .hasMessageContaining("states the type List, which the language Symantics has no name for");
        assertThatThrownBy(() -> Tree.write(stranger)).isInstanceOf(SymanticsException.class);
    }

    private static Term<NotesSym<?>, ?> read(String input) {
        return Terms.read(Source.of(input), NOTES_SYM, Limits.DEFAULT).getOrElseThrow(problem -> problem.exception());
    }
}
