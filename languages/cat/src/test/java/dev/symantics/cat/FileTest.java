package dev.symantics.cat;

import static dev.symantics.cat.Programs.refusal;
import static dev.symantics.cat.Programs.run;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import io.vavr.control.Either;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them. */
class FileTest {
    private static final String CLEAN = "# squares\ndefine carré { dup * }\n\n7 carré # done\n";

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-16BE, false"})
    void anyUnicodeEncoding(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset));

        assertThat(read(bytes).get().run()).hasToString("49");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\n\n\t"})
    void anyLineEnding(String ending) {
        assertThat(run(CLEAN.replace("\n", ending).strip())).isEqualTo("49");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", "\u00A0", "\u202F", "\u3000", " \u200B"})
    void anySpace(String space) {
        assertThat(run(CLEAN.replace(" ", space))).isEqualTo("49");
    }

    @Test
    void anAccentIsTheSameComposedOrNot() {
        assertThat(run("define carre\u0301 { dup * } 7 carré")).isEqualTo("49");
    }

    @Test
    void aLegacyCodePageIsHarmlessOnlyInAComment() {
        assertThat(read("# carré\n7 dup *".getBytes(ISO_8859_1)).get().run()).hasToString("49");
        assertThat(read(CLEAN.getBytes(ISO_8859_1)).getLeft().toString())
                .startsWith("2:12: ")
                .contains("legacy code page");
    }

    @Test
    void anyLocale() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            assertThat(run("DEFINE one { 1000 } TRUE [one] [2] IF")).isEqualTo("1000");
            assertThat(refusal("1 ".repeat(1001), Limits.DEFAULT.withMaxForms(1000))
                            .message())
                    .contains("1,000 forms");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void anEmptyFileSaysSo() {
        assertThat(read(new byte[0]).getLeft()).isEqualTo(Problem.of(ProblemKind.INPUT, "the input is empty"));
        assertThat(read("# soon\n".getBytes(UTF_8)).getLeft()).hasToString("the input has only comments");
    }

    @Test
    void aNameCannotHideWhatATerminalWouldActOn() {
        assertThat(refusal("1 a\u001Bc").message()).startsWith("'a\\u001Bc' cannot be a name");
        assertThat(refusal("define a\u202Eb { 1 }").message()).startsWith("'a\\u202Eb' cannot be a name");
        assertThat(refusal("100%s%n").message()).isEqualTo("there is no word '100%s%n'");
    }

    private static Either<Problem, Program> read(byte[] bytes) {
        return Source.read("file", new ByteArrayInputStream(bytes), Limits.DEFAULT)
                .flatMap(Cat.STANDARD::read);
    }
}
