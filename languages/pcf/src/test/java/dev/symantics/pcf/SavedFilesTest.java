package dev.symantics.pcf;

import static dev.symantics.pcf.PcfLang.PCF;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Terms;
import dev.symantics.serialize.Text;
import dev.symantics.serialize.Tree;
import dev.symantics.type.Type;
import io.vavr.control.Either;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file gives the same result however an editor saved it. */
class SavedFilesTest {
    static final List<String> SAMPLES = List.of("""
            let café = 21 in
              café * 2
            """, """
            {"symantics": 1,
             "term": ["app", ["lam", ["café", "Int"], ["mul", ["var", "café"], ["lit", 2]]], ["LIT", 21]]}
            """, """
            Node "App" [Node "Lam" [Leaf "café", Node "Mul" [Node "Var" [Leaf "café"], Node "Lit" [Leaf "2"]]],
              Node "LIT" [Leaf "21"]]
            """);

    @ParameterizedTest
    @FieldSource("SAMPLES")
    void inAnyUnicodeEncoding(String sample) {
        for (var charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            assertThat(run(sample.getBytes(charset))).containsExactly(42L);
            assertThat(run(("\uFEFF" + sample).getBytes(charset))).containsExactly(42L);
        }
    }

    @ParameterizedTest
    @FieldSource("SAMPLES")
    void withAnySpaces(String sample) {
        assertThat(List.of(
                        sample.replace("\n", "\r\n"),
                        sample.replace("\n", "\r"),
                        sample.replace(" ", "\t"),
                        sample.replace(" ", "\u00A0"),
                        sample.replace(" ", "\u202F\u200B"),
                        "\n\n" + sample.replace("\n", " \n\f\n"),
                        sample.strip()))
                .allSatisfy(saved -> assertThat(run(saved.getBytes(UTF_8))).containsExactly(42L));
    }

    @ParameterizedTest
    @FieldSource("SAMPLES")
    void withAnAccentAsACharacterOfItsOwn(String sample) {
        String mixed = sample.replaceFirst("é", Normalizer.normalize("é", Normalizer.Form.NFD));

        assertThat(run(mixed.getBytes(UTF_8))).containsExactly(42L);
    }

    @ParameterizedTest
    @FieldSource("SAMPLES")
    void whereTheSmallLetterOfIHasNoDot(String sample) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertThat(run(sample.getBytes(UTF_8))).containsExactly(42L);
            assertThat(Tree.write(Text.read("if true then 1 else 2", PCF).get()))
                    .startsWith("Node \"If\"");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# für Zoë\n42",
                "# für Zoë\nNode \"Lit\" [Leaf \"42\"]",
                "{\"note\": \"für Zoë\", \"symantics\": 1, \"term\": [\"lit\", 42]}"
            })
    void withACommentInALegacyCodePage(String sample) {
        assertThat(run(sample.getBytes(ISO_8859_1))).containsExactly(42L);
    }

    @ParameterizedTest
    @FieldSource("SAMPLES")
    void butANameInALegacyCodePageIsAmbiguous(String sample) {
        Problem problem = run(sample.getBytes(ISO_8859_1)).getLeft();

        assertThat(problem.message()).contains("legacy code page");
        String line = sample.lines().toList().get(problem.line().getAsInt() - 1);
        assertThat(problem.column()).hasValue(line.indexOf('é') + 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aProblemIsOnTheSameLineWithAnyLineEnd(String end) {
        Problem problem = Json.read("[\"neg\"," + end + end + "\u00A0[\"bool\", true]]", PCF)
                .getLeft();

        assertThat(problem).hasToString("3:2: expected Int, found Bool (at $[1])");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \r\n", "\uFEFF", "\u00A0"})
    void anEmptyInputSaysSo(String empty) {
        assertThat(List.of(Json.read(empty, PCF), Text.read(empty, PCF), Tree.read(empty, PCF)))
                .extracting(Either::getLeft)
                .containsOnly(Problem.of(ProblemKind.INPUT, "the input is empty"));
    }

    @Test
    void aByteOfAJapaneseCodePageIsNotTakenForABadEscape() {
        byte[] file =
                "{\"note\": \"表示\", \"symantics\": 1, \"term\": [\"lit\", 42]}".getBytes(Charset.forName("Shift_JIS"));

        assertThat(run(file).getLeft().message()).contains("legacy code page");
    }

    @Test
    void colourCodesFromATerminalAreNamed() {
        assertThat(run("\u001B[32m42\u001B[0m".getBytes(UTF_8)).getLeft().message())
                .contains("colour code");
    }

    @Test
    void aSpaceInsideAStringIsKept() {
        assertThat(Json.read("[\"lam\",\u00A0\"a\u00A0b\", [\"var\", \"a b\"]]", PCF)
                        .getLeft()
                        .kind())
                .isEqualTo(ProblemKind.UNBOUND_VARIABLE);
    }

    private static Either<Problem, Long> run(byte[] file) {
        return Source.read("file", new ByteArrayInputStream(file), Limits.DEFAULT)
                .flatMap(source -> Terms.read(source, PCF, Type.INT, Limits.DEFAULT))
                .map(Eval::run);
    }
}
