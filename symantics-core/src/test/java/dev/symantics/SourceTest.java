package dev.symantics;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
    private static final Problem WRONG = Problem.of(ProblemKind.SYNTAX, "wrong");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutAByteOrderMark(String encoding) {
        String text = "café + 😀";
        assertThat(read(text.getBytes(Charset.forName(encoding))).text()).isEqualTo(text);
        assertThat(read(("\uFEFF" + text).getBytes(Charset.forName(encoding))).text())
                .isEqualTo(text);
    }

    @Test
    void bytesOfALegacyCodePageAreMarkedAndPlaced() {
        Source source = read("1\n# café".getBytes(ISO_8859_1));
        assertThat(source.isDamaged(0, 7)).isFalse();
        assertThat(source.isDamaged(7, 8)).isTrue();
        assertThat(source.damage(0).toString()).startsWith("2:6: this character is not valid UTF-8");
        assertThat(read("\uFFFD".getBytes(UTF_8)).isDamaged(0, 1)).isFalse();
    }

    @Test
    void aMissingFileAFolderAndALongInputEachHaveTheirMessage(@TempDir Path folder) {
        assertThat(Source.read(folder.resolve("none")).getLeft().message()).isEqualTo("there is no such file");
        assertThat(Source.read(folder).getLeft().message()).isEqualTo("this is a folder, not a file");
        assertThat(Source.read("in", new ByteArrayInputStream(new byte[11]), Limits.DEFAULT.withMaxInput(10))
                        .getLeft()
                        .message())
                .contains("input limit of 10 bytes");
    }

    @Test
    void theCaretStandsUnderThePlaceWhateverEndsALine() {
        Source source = Source.of("f", "a\r\nb\r\t😀 \u001b?");
        assertThat(source.describe(source.place(WRONG, source.text().length() - 1)))
                .isEqualTo("f:3:5: wrong\n   😀 ??\n      ^");
    }

    @Test
    void theExcerptOfALongLineIsShort() {
        Source source = Source.of("f", "a".repeat(5_000_000) + "!" + "b".repeat(5_000_000));
        assertThat(source.describe(source.place(WRONG, 5_000_000)))
                .isEqualTo("f:1:5000001: wrong\n  ..." + "a".repeat(40) + "!" + "b".repeat(39) + "...\n"
                        + " ".repeat(45) + "^");
    }

    private static Source read(byte[] bytes) {
        return Source.read("in", new ByteArrayInputStream(bytes), Limits.DEFAULT)
                .get();
    }
}
