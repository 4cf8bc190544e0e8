package dev.symantics.cli;

import static dev.symantics.cli.Outcome.prints;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FmtCommandTest {
    private static final Outcome SILENT = new Outcome(0, "", "");

    @TempDir
    Path folder;

    @Test
    void aTermOrALibraryIsPrinted() {
        assertThat(Outcome.of("fmt", "-e", "1+2  # three")).isEqualTo(prints("1 + 2 # three"));
        assertThat(Outcome.of("fmt", "--language", "cel", "-e", "one=1\ntwice(x)=x+x"))
                .isEqualTo(prints("one = 1", "twice(x) = x + x"));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, LF",
        "UTF-8, true, CRLF",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, false, CR",
        "UTF-32LE, true, LF"
    })
    void aFileKeepsItsEncodingAndLineEnds(Charset charset, boolean marked, String ends) throws IOException {
        String start = marked ? "\uFEFF" : "";
        String end = ends.replace("CR", "\r").replace("LF", "\n");
        Path file = Files.writeString(folder.resolve("rule"), start + "# Zoë" + end + "1+2" + end, charset);

        assertThat(Outcome.of("fmt", "--check", file.toString()).err()).startsWith(file + ":2:2: ");
        assertThat(Outcome.of("fmt", "--write", file.toString())).isEqualTo(SILENT);
        assertThat(file).hasBinaryContent((start + "# Zoë" + end + "1 + 2" + end).getBytes(charset));
        assertThat(Outcome.of("fmt", "--check", file.toString())).isEqualTo(SILENT);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void aLineEndInsideAStringIsKept() throws IOException {
        for (String inner : List.of("\r\n", "\n")) {
            Path file = Files.writeString(folder.resolve("rule"), "'''a" + inner + "b'''+'c'\r\n");
            Outcome before = Outcome.of("run", "--language", "cel", file.toString());

            assertThat(Outcome.of("fmt", "--language", "cel", "--write", file.toString()))
                    .isEqualTo(SILENT);
            assertThat(Files.readString(file)).contains("a" + inner + "b", "+ 'c'");
            assertThat(Outcome.of("run", "--language", "cel", file.toString())).isEqualTo(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1+(2", "a=1\nb=(2\n", "[\"lit\",1]", "1+2 # café"})
    void aFileThatHasAProblemIsLeftAlone(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("rule"), text, ISO_8859_1);
        Outcome outcome = Outcome.of("fmt", "--write", file.toString());

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).startsWith(file + ":" + text.lines().count() + ":");
        assertThat(file).hasBinaryContent(text.getBytes(ISO_8859_1));
    }

    @Test
    void writeNeedsAFileAndExcludesCheck() {
        assertThat(Outcome.of("fmt", "--write", "-").status()).isEqualTo(2);
        assertThat(Outcome.of("fmt", "--write", "--check", "rule").status()).isEqualTo(2);
    }
}
