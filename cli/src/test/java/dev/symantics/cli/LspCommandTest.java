package dev.symantics.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LspCommandTest {
    /** A whole session, in which one file is opened. */
    private static String opening(String text) {
        return Stream.of(
                        "'id': 1, 'method': 'initialize', 'params': {'capabilities': {}}",
                        "'method': 'textDocument/didOpen', 'params': {'textDocument': "
                                + "{'uri': 'untitled:a', 'languageId': 'a', 'version': 1, 'text': '" + text + "'}}",
                        "'id': 2, 'method': 'textDocument/formatting', 'params': "
                                + "{'textDocument': {'uri': 'untitled:a'}, 'options': {}}",
                        "'id': 3, 'method': 'shutdown'",
                        "'method': 'exit'")
                .map(members -> ("{'jsonrpc': '2.0', " + members + "}").replace('\'', '"'))
                .map(body -> "Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + body)
                .collect(Collectors.joining());
    }

    @Test
    void theServerHasTheLanguageInputsAndLibrariesEvenIfOneIsWrong(@TempDir Path folder) throws IOException {
        Path input = Files.writeString(folder.resolve("input.json"), "{\"user\": {}}");
        Path library = Files.writeString(folder.resolve("shared.cel"), "least = 18\nwrong = nothing");
        Outcome outcome = Outcome.withInput(
                opening("user.age > least && größe"),
                "lsp",
                "--stdio",
                "--language",
                "cel",
                "--input",
                input.toString(),
                "--library",
                library.toString());
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out().replace("\\u0027", "'"))
                .startsWith("Content-Length: ")
                .contains("shared.cel:2:9: the variable 'nothing' is not bound", "the variable 'größe' is not bound")
                .doesNotContain("variable 'user'", "variable 'least'");
    }

    @Test
    void standardInputIsTheProtocols() {
        Outcome outcome = Outcome.of("lsp", "--language", "cel", "--input", "-");
        assertThat(outcome.status()).isEqualTo(Main.WRONG_USAGE);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("give --input a file");
    }
}
