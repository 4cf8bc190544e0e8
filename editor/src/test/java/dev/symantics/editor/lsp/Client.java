package dev.symantics.editor.lsp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.symantics.editor.Assistant;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a client's side of a session, runs a server on it, and keeps what came back. JSON is given with single quotes. */
final class Client {
    private static final Pattern HEADER = Pattern.compile("Content-Length: (\\d+)\r\n\r\n");

    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
    private int lastId;

    final List<JsonObject> received = new ArrayList<>();

    static Client initialized() {
        Client client = new Client();
        client.request("initialize", "{'capabilities': {}}");
        return client;
    }

    void raw(String text) {
        sent.writeBytes(text.getBytes(UTF_8));
    }

    void frame(String body) {
        raw("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
    }

    int request(String method, String parameters) {
        frame(json("{'jsonrpc': '2.0', 'id': %d, 'method': '%s', 'params': %s}".formatted(++lastId, method, parameters))
                .toString());
        return lastId;
    }

    void notify(String method, String parameters) {
        frame(json("{'jsonrpc': '2.0', 'method': '%s', 'params': %s}".formatted(method, parameters))
                .toString());
    }

    void open(String uri, String text) {
        notify(
                "textDocument/didOpen",
                "{'textDocument': {'uri': '%s', 'languageId': 'rule', 'version': 1, 'text': %s}}"
                        .formatted(uri, new JsonPrimitive(text)));
    }

    void change(String uri, String change) {
        notify(
                "textDocument/didChange",
                "{'textDocument': {'uri': '%s', 'version': 2}, 'contentChanges': [%s]}".formatted(uri, change));
    }

    /** A request about a place. It has the parameters of every such method. */
    int ask(String method, String uri, int line, int column) {
        return request("textDocument/" + method, """
                {'textDocument': {'uri': '%s'}, 'position': {'line': %d, 'character': %d}, 'newName': 'user',
                 'options': {'tabSize': 2, 'insertSpaces': true}}""".formatted(uri, line, column));
    }

    /** Runs the server, requires that it write nothing but messages, and gives its status. */
    int run(Assistant assistant) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int status = LspServer.serve(assistant, new ByteArrayInputStream(sent.toByteArray()), out);
        byte[] bytes = out.toByteArray();
        Matcher header = HEADER.matcher(new String(bytes, ISO_8859_1));
        for (int at = 0; at < bytes.length; ) {
            assertThat(header.region(at, bytes.length).lookingAt()).isTrue();
            int length = Integer.parseInt(header.group(1));
            received.add(json(new String(bytes, header.end(), length, UTF_8)).getAsJsonObject());
            at = header.end() + length;
        }
        return status;
    }

    JsonElement result(int id) {
        return response(id).get("result");
    }

    JsonObject error(int id) {
        return response(id).getAsJsonObject("error");
    }

    /** Each time that a file's diagnostics were sent, their ranges. */
    List<List<String>> diagnostics(String uri) {
        return received.stream()
                .map(message -> message.getAsJsonObject("params"))
                .filter(parameters -> parameters != null && new JsonPrimitive(uri).equals(parameters.get("uri")))
                .map(parameters -> ranges(parameters.get("diagnostics")))
                .toList();
    }

    static List<String> ranges(JsonElement array) {
        return array.getAsJsonArray().asList().stream().map(Client::range).toList();
    }

    /** The range of something, such as {@code 0:4-1:0}. */
    static String range(JsonElement owner) {
        JsonObject range = owner.getAsJsonObject().getAsJsonObject("range");
        return Stream.of("start", "end")
                .map(range::getAsJsonObject)
                .map(position -> position.get("line") + ":" + position.get("character"))
                .collect(Collectors.joining("-"));
    }

    static JsonElement json(String text) {
        return JsonParser.parseString(text);
    }

    private JsonObject response(int id) {
        return received.stream()
                .filter(message -> new JsonPrimitive(id).equals(message.get("id")))
                .findFirst()
                .orElseThrow();
    }
}
