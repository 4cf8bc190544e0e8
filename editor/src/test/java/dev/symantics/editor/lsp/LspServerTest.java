package dev.symantics.editor.lsp;

import static dev.symantics.editor.Shop.POLICY;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.symantics.Limits;
import dev.symantics.Source;
import dev.symantics.editor.Assistant;
import dev.symantics.editor.Shop;
import dev.symantics.pcf.PcfLang;
import dev.symantics.serialize.TermReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LspServerTest {
    private static final String RULE = "untitled:rule";

    private final Client client = Client.initialized();

    private static JsonObject first(JsonElement array) {
        return array.getAsJsonArray().get(0).getAsJsonObject();
    }

    @Test
    void aSessionEndsWellOnlyAfterAShutdown() throws IOException {
        int shutdown = client.request("shutdown", "null");
        int late = client.ask("hover", RULE, 0, 0);
        client.notify("exit", "null");
        client.request("shutdown", "null");
        assertThat(client.run(POLICY)).isZero();
        assertThat(client.result(shutdown).isJsonNull()).isTrue();
        assertThat(client.error(late).get("code").getAsInt()).isEqualTo(-32600);
        assertThat(client.received).hasSize(3);

        Client hasty = new Client();
        int early = hasty.ask("hover", RULE, 0, 0);
        hasty.raw("Content-Length: 100\r\n\r\n{");
        assertThat(hasty.run(POLICY)).isOne();
        assertThat(hasty.error(early).get("code").getAsInt()).isEqualTo(-32002);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void positionsAreInUtf16(String lineEnd) throws IOException {
        client.open(RULE, "open &&" + lineEnd + "'😀😀' == nobody + user.co");
        int hover = client.ask("hover", RULE, 1, 20);
        int completion = client.ask("completion", RULE, 1, 26);
        client.run(POLICY);
        assertThat(client.diagnostics(RULE)).containsExactly(List.of("1:10-1:16", "1:19-1:26"));
        assertThat(Client.range(client.result(hover))).isEqualTo("1:19-1:23");
        assertThat(client.result(hover).toString()).contains("user: User");
        assertThat(first(client.result(completion)).get("label").getAsString()).isEqualTo("country");
        assertThat(Client.range(first(client.result(completion)).get("textEdit")))
                .isEqualTo("1:24-1:26");
    }

    @Test
    void aByteOrderMarkIsCountedAndKept() throws IOException {
        client.open(RULE, "\uFEFF1+nobody");
        int formatting = client.ask("formatting", RULE, 0, 0);
        client.run(POLICY);
        assertThat(client.diagnostics(RULE)).containsExactly(List.of("0:3-0:9"));
        assertThat(Client.ranges(client.result(formatting))).containsExactly("0:1-0:9");
        assertThat(first(client.result(formatting)).get("newText").getAsString())
                .isEqualTo("1 + nobody\n");
    }

    @Test
    void signaturesAndRenaming() throws IOException {
        client.open(RULE, "lines.all(l, l.sku.startsWith('a')) &&\nlines.all(l, user.age > 1)");
        int signatures = client.ask("signatureHelp", RULE, 0, 30);
        int renamed = client.ask("rename", RULE, 0, 10);
        int refused = client.ask("rename", RULE, 1, 10);
        client.run(POLICY);
        JsonObject signature = first(client.result(signatures).getAsJsonObject().get("signatures"));
        assertThat(signature.get("label").getAsString()).isEqualTo("String.startsWith(prefix: String): Bool");
        assertThat(signature.get("parameters")).isEqualTo(Client.json("[{'label': [18, 32]}]"));
        assertThat(Client.ranges(client.result(renamed)
                        .getAsJsonObject()
                        .getAsJsonObject("changes")
                        .get(RULE)))
                .containsExactly("0:10-0:11", "0:13-0:14");
        assertThat(client.error(refused).get("message").getAsString())
                .isEqualTo("2:14: the variable would hide the 'user' that is used here");
    }

    @Test
    void aTokenOfSeveralLinesIsSentLineByLine() throws IOException {
        client.open(RULE, "1 /* 😀\r\n\r\n*/ + 22");
        int tokens = client.ask("semanticTokens/full", RULE, 0, 0);
        client.run(Shop.PCF);
        List<String> legend = Kinds.legend().getTokenTypes();
        assertThat(client.result(tokens))
                .isEqualTo(
                        Client.json("{'data': [0,0,1,%1$d,0, 0,2,5,%2$d,0, 2,0,2,%2$d,0, 0,3,1,%3$d,0, 0,2,2,%1$d,0]}"
                                .formatted(
                                        legend.indexOf("number"),
                                        legend.indexOf("comment"),
                                        legend.indexOf("operator"))));
    }

    @Test
    void anEditToALibraryReachesTheRulesUntilItIsClosed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("my library"), "\nleast = 18");
        String library = file.toRealPath().toUri().toString();
        client.open(RULE, "user.age > least");
        int onDisk = client.ask("definition", RULE, 0, 12);
        client.open(library, "most = 18");
        client.ask("hover", RULE, 0, 0);
        client.change(
                library,
                "{'range': {'start': {'line': 0, 'character': 0}, 'end': {'line': 0, 'character': 2}}, 'text': 'lea'}");
        int edited = client.ask("definition", RULE, 0, 12);
        client.change(library, "{'text': 'least = ('}");
        client.ask("hover", RULE, 0, 0);
        client.notify("textDocument/didClose", "{'textDocument': {'uri': '%s'}}".formatted(library));
        client.run(
                POLICY.withLibrary(Source.read(folder.resolve("./my library")).get()));

        assertThat(client.diagnostics(RULE))
                .containsExactly(List.of(), List.of("0:11-0:16"), List.of(), List.of("0:0-0:0"), List.of());
        assertThat(client.diagnostics(library)).containsExactly(List.of(), List.of(), List.of("0:9-0:9"), List.of());
        assertThat(first(client.result(onDisk)).get("uri").getAsString()).isEqualTo(library);
        assertThat(Client.ranges(client.result(onDisk))).containsExactly("1:0-1:5");
        assertThat(Client.ranges(client.result(edited))).containsExactly("0:0-0:5");
    }

    private void requireThatTheServerWentOn(Assistant assistant) throws IOException {
        client.open(RULE, "1");
        int hover = client.ask("hover", RULE, 0, 0);
        client.run(assistant);
        assertThat(client.result(hover).toString()).contains("1: Int");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "{", "null", "[1]", "{}", "\"a\"", "{\"id\": {}, \"method\": 1}", "{\"jsonrpc\": \"2.0\"} 1"
            })
    void aBodyThatIsNoMessageGetsAnError(String body) throws IOException {
        client.frame(body);
        requireThatTheServerWentOn(POLICY);
        assertThat(client.received.get(1).getAsJsonObject("error").get("code").getAsInt())
                .isEqualTo(-32700);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Hello", "Content-Length: many", "Content-Length: -2", "Content-Length: 99999999999999999999999"
            })
    void theNextMessageIsFoundAfterABadHeader(String header) throws IOException {
        client.raw(header + "\r\n\r\n{\"jsonrpc\": \"2.0\", \"method\": \"exit\"}");
        requireThatTheServerWentOn(POLICY);
        assertThat(client.received.get(1).toString()).containsAnyOf("no Content-Length", "too large");
    }

    @Test
    void aWrongRequestGetsItsOwnError() throws IOException {
        int unknown = client.request("textDocument/dance", "{}");
        int incomplete = client.request("textDocument/hover", "{}");
        int empty = client.request("textDocument/hover", "null");
        int mistyped = client.request("textDocument/hover", "{'textDocument': 1, 'position': 'here'}");
        int closed = client.ask("hover", "not a uri", 0, 0);
        client.notify("textDocument/didOpen", "{}");
        client.notify("$/unknown", "[]");
        client.frame("[".repeat(100_000));
        requireThatTheServerWentOn(POLICY);
        assertThat(Stream.of(unknown, incomplete, empty, mistyped, closed)
                        .map(id -> client.error(id).get("code").getAsInt()))
                .containsExactly(-32601, -32602, -32602, -32700, -32803);
    }

    @Test
    void aPositionOutOfRangeIsTheNearestInIt() throws IOException {
        client.open(RULE, "open &&\nuser.age\n> limit");
        int right = client.ask("hover", RULE, 1, Integer.MAX_VALUE);
        int below = client.ask("hover", RULE, Integer.MAX_VALUE, 0);
        int above = client.ask("hover", RULE, -1, -1);
        client.run(POLICY);
        assertThat(Stream.of(right, below, above).map(client::result).map(Client::range))
                .containsExactly("1:5-1:8", "2:2-2:7", "0:0-0:4");
    }

    @Test
    void aFileOverTheLimitHasThatProblem() throws IOException {
        client.open("untitled:huge", "1 + ".repeat(100_000));
        int tokens = client.ask("semanticTokens/full", "untitled:huge", 0, 0);
        requireThatTheServerWentOn(Assistant.of(TermReader.of(PcfLang.PCF).withLimits(Limits.UNTRUSTED)));
        assertThat(client.received.get(1).toString())
                .contains(Limits.UNTRUSTED.tooLong().message());
        assertThat(client.result(tokens)).isEqualTo(Client.json("{'data': []}"));
    }

    @Test
    void afterAMessageThatIsTooLongNoStaleTextIsFormatted() throws IOException {
        client.open(RULE, "1+1");
        client.raw("Content-Length: " + (Frames.LONGEST + 1) + "\r\n\r\n" + "x".repeat(10_000));
        int stale = client.ask("formatting", RULE, 0, 0);
        client.change(RULE, "{'text': '2+2'}");
        int fresh = client.ask("formatting", RULE, 0, 0);
        client.run(POLICY);
        assertThat(client.error(stale).get("code").getAsInt()).isEqualTo(-32803);
        assertThat(first(client.result(fresh)).get("newText").getAsString()).isEqualTo("2 + 2\n");
    }
}
