package dev.symantics.metad;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import io.vavr.control.Either;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people lay them out and save them. */
class FileTest {
    private static final String CLEAN = "-- twice\nfun doublé (n:Int) : Int =\n  n + n\ndoublé\n  21 -- done\n(1, 2)\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void anyUnicodeEncoding(String charset) {
        assertThat(read(("\uFEFF" + CLEAN).getBytes(Charset.forName(charset)))
                        .get()
                        .run())
                .containsExactly("42", "(1, 2)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", " \n\n", "\n\uFEFF"})
    void anyLineEnding(String ending) {
        assertReadsAsClean(CLEAN.replace("\n", ending).strip());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", "\u00A0", "\u3000"})
    void anySpace(String space) {
        assertReadsAsClean(CLEAN.replace(" ", space));
    }

    @Test
    void theWholeFileMayBeIndented() {
        assertReadsAsClean(CLEAN.indent(4));
    }

    @Test
    void anAccentIsTheSameComposedOrNot() {
        assertReadsAsClean(CLEAN.replaceFirst("é", "e\u0301"));
    }

    @Test
    void onlyAnArgumentOutsideBracketsMustBeIndented() {
        assertReadsAsClean("fun f (n:Int) : Int =\nlet m = fst\n(n, 0)\nin\nm\n+ n\n(f\n21); (1,\n2)");
    }

    @Test
    void aLegacyCodePageIsHarmlessOnlyInAComment() {
        assertThat(read("-- doublé\n1".getBytes(ISO_8859_1)).get().run()).containsExactly("1");
        assertThat(read(CLEAN.getBytes(ISO_8859_1)).getLeft().toString())
                .startsWith("2:10: ")
                .contains("legacy code page");
    }

    @Test
    void anEmptyFileSaysSo() {
        assertThat(MetadProgram.read(" \n").getLeft()).hasToString("the input is empty");
        assertThat(MetadProgram.read("-- soon").getLeft()).hasToString("the input has only comments");
    }

    @Test
    void aNameCannotHideWhatATerminalWouldActOn() {
        assertThat(MetadProgram.read("a\u001Bc").getLeft()).hasToString("1:2: '\\u001B' is not part of Meta-D");
        assertThat(MetadProgram.read("a\u202Ec").getLeft()).hasToString("1:2: '\\u202E' is not part of Meta-D");
    }

    private static void assertReadsAsClean(String text) {
        assertThat(Programs.read(text).run()).containsExactly("42", "(1, 2)");
    }

    private static Either<Problem, MetadProgram> read(byte[] bytes) {
        return Source.read("file", new ByteArrayInputStream(bytes), Limits.DEFAULT)
                .flatMap(source -> MetadProgram.read(source, Limits.DEFAULT));
    }
}
