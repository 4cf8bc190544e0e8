package dev.symantics.cat;

import static dev.symantics.cat.Programs.program;
import static dev.symantics.cat.Programs.refusal;
import static dev.symantics.cat.Programs.run;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    /** These files are never edited: every later release must open them. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            empty       | ''
            literals    | 0 -7 9007199254740991 9007199254740992 -9007199254740993 -9223372036854775808 true false
            quotations  | [] [1 [dup]] 42
            arithmetic  | 6 4 8 2 15 true
            shuffles    | 2 1 [1 succ]
            control     | 128 2
            definitions | 81
            stated      | 49 true
            """)
    void opensAndWritesTheGoldenFilesOfVersion1(String name, String stack) {
        Source file = Source.read(Path.of("src/test/resources/stored-1", name + ".json"))
                .get();
        Program program = Cat.STANDARD.read(file).getOrElseThrow(Problem::exception);

        assertThat(program.run()).hasToString(stack);
        assertThat(program.toJson()).isEqualTo(file.text().strip());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"cat\": [8, \"dup\", \"*\"], \"symantics\": 1}",
                "{\"by\": {\"cat\": [null]}, \"symantics\": 1.0, \"cat\": [8, \"dup\", \"*\"], \"more\": 2}",
                "{\"symantics\": 1, \"cat\": [8.0, 8e0, \"*\"]}",
                "{\"symantics\": 1, \"cat\": [[\"Define\", \"sq\", \"DUP\", \"*\"], \"8\", \"sq\"]}",
                "\r\n\t{\u00A0\"symantics\":\u00A01,\r\n\"cat\":[64]}\r\n"
            })
    void readsFilesAsPeopleSaveThem(String json) {
        var bytes = new ByteArrayInputStream(json.getBytes(UTF_16));

        assertThat(run(json)).isEqualTo("64");
        assertThat(Source.read("file", bytes, Limits.DEFAULT)
                        .flatMap(Cat.STANDARD::read)
                        .get()
                        .run())
                .hasToString("64");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"symantics": 1, "cat": [1, [true, "+"]]}             | TYPE         | 1:36: '+' expects      | $.cat[1][1]
            {"cat": [["define", "f", 1, "if"]], "symantics": 1}   | TYPE         | 1:29: 'if' expects     | $.cat[0][3]
            {"symantics": 1, "cat": [["swpa"]]}                   | UNKNOWN_FORM | the nearest is 'swap'  | $.cat[0][0]
            {"symantics": 1, "cat": [["define", "dup"]]}          | SYNTAX       | already a word         | $.cat[0][1]
            {"symantics": 1, "cat": [["define"]]}                 | SYNTAX       | the name of the defin  | $.cat[0][1]
            {"symantics": 1, "cat": [["define", ["f", "(int"]]]}  | SYNTAX       | found the end          | $.cat[0][1][1]
            {"symantics": 1, "cat": [["define", ["f"]]]}          | SYNTAX       | the type of the defin  | $.cat[0][1][1]
            {"symantics": 1, "cat": [["define", ["f", "(->)", 1]]]} | SYNTAX     | nothing after the name | $.cat[0][1][2]
            {"symantics": 1, "cat": [["define", ["f", "(->)"], 1]]} | TYPE       | 'f' states the type    | $.cat[0][1][0]
            {"symantics": 1, "cat": ["dup *"]}                    | SYNTAX       | cannot be a name       | $.cat[0]
            {"symantics": 1, "cat": [["define", "a]", 1]]}        | SYNTAX       | cannot be a name       | $.cat[0][1]
            {"symantics": 1, "cat": [1, null]}                    | SYNTAX       | found null             | $.cat[1]
            {"symantics": 1, "cat": "1 2 +"}                      | SYNTAX       | an array of terms      | $.cat
            {"symantics": 1, "cat": [1.5]}                        | LITERAL      | '1.5'                  | $.cat[0]
            {"symantics": 1, "cat": [1e999999999]}                | LIMIT        | '1e999999999'          | $.cat[0]
            {"cat": [{"new": 1}], "symantics": 2}                 | VERSION      | format version '2'     | $.symantics
            {"symantics": 1, "cat": [1], "cat": [2]}              | SYNTAX       | 'cat' is repeated      | $
            {"symantics": 1, "term": ["lit", 1]}                  | SYNTAX       | 'cat' is missing       | $
            {"symantics": 1, "cat": [1, 2,]}                      | SYNTAX       | comma                  | $.cat[2]
            {"symantics": 1, "cat": [“dup”]}                      | SYNTAX       | curly                  | $.cat[0]
            /* saved */ {"symantics": 1, "cat": []}               | SYNTAX       | comment                | $
            """)
    void checksOnReading(String json, ProblemKind kind, String part, String path) {
        Problem problem = refusal(json);

        assertThat(problem.kind()).isEqualTo(kind);
        assertThat(problem.toString()).contains(part);
        assertThat(problem.path()).contains(path);
    }

    @Test
    void aFileThatIsCutOffIsRefused() {
        String json = program("define f { [1 true] } f").toJson();

        for (int length = 1; length < json.length(); length++) {
            assertThat(refusal(json.substring(0, length)).kind()).isEqualTo(ProblemKind.SYNTAX);
        }
    }

    @Test
    void aBareArrayWouldPassForAQuotationSoItIsNotJson() {
        assertThat(refusal("[21, [2, \"*\"], \"eval\"]").message()).contains("JSON needs its envelope");
    }

    @Test
    void aProgramThatNeedsAStackIsStoredButNotRun() {
        Program back = program(program("1 +").toJson());

        assertThat(back.type()).isEqualTo("('A int -> 'A int)");
        assertThat(SymanticsException.catching(back::run).getLeft().path()).contains("$.cat[1]");
    }

    @Test
    void theLimitsAreThoseOfText() {
        String json = program("define f { [[1]] }").toJson();

        assertThat(Cat.STANDARD
                        .read(Source.of(json), Limits.DEFAULT.withMaxNesting(3).withMaxForms(4))
                        .isRight())
                .isTrue();
        assertThat(refusal(json, Limits.DEFAULT.withMaxNesting(2)).message()).contains("nesting limit of 2");
        assertThat(refusal(json, Limits.DEFAULT.withMaxForms(3)).message()).contains("size limit of 3");
    }
}
