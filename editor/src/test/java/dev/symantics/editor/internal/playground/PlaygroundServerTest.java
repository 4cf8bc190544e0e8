package dev.symantics.editor.internal.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.editor.Assistant;
import dev.symantics.pcf.PcfLang;
import dev.symantics.serialize.TermReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server's guards. Every request goes to the server that the test has started, whatever its headers say. */
class PlaygroundServerTest {
    private final CountDownLatch interrupted = new CountDownLatch(1);
    private final PlaygroundServer server;
    private final String host;

    PlaygroundServerTest() throws IOException {
        server = PlaygroundServer.start(List.of(new Troubled()), 0, Duration.ofSeconds(20));
        host = server.address().getAuthority();
    }

    /** A language that can check a term, and that goes wrong as the term says when it is to run one. */
    private final class Troubled implements Workbench {
        @Override
        public String name() {
            return "Troubled";
        }

        @Override
        public boolean takesInput() {
            return false;
        }

        @Override
        public List<Example> examples() {
            return List.of(new Example("<b>", "1", ""));
        }

        @Override
        public List<String> passes() {
            return List.of();
        }

        @Override
        public List<String> views() {
            return List.of();
        }

        @Override
        public Optional<Problem> check(Source input) {
            return Optional.empty();
        }

        @Override
        public Assistant assistant(Source input) {
            return Assistant.of(TermReader.of(PcfLang.PCF));
        }

        @Override
        public Program read(Source term, Source input) {
            if (term.text().equals("hang")) {
                try {
                    new CountDownLatch(1).await();
                } catch (InterruptedException e) {
                    interrupted.countDown();
                }
            }
            throw new StackOverflowError();
        }
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private static Socket connect(PlaygroundServer to) throws IOException {
        return new Socket(
                InetAddress.getByName(to.address().getHost()), to.address().getPort());
    }

    private static String send(PlaygroundServer to, String head, String body) throws IOException {
        try (Socket socket = connect(to)) {
            byte[] bytes = body.getBytes(UTF_8);
            String rest = "\r\nConnection: close\r\nContent-Length: " + bytes.length + "\r\n\r\n" + body;
            socket.getOutputStream().write((head + rest).getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private String get(String path) throws IOException {
        return send(server, "GET " + path + " HTTP/1.1\r\nHost: " + host, "");
    }

    private static String post(PlaygroundServer to, String name, String headers, String body) throws IOException {
        String head = "POST /api/" + name + " HTTP/1.1\r\nContent-Type: application/json\r\nHost: ";
        return send(to, head + to.address().getAuthority() + headers, body);
    }

    private static String about(String term) {
        return "{\"language\": \"Troubled\", \"input\": \"\", \"term\": \"" + term + "\"}";
    }

    @Test
    void thePageAndItsEditorAreServedOnLoopbackUnderAStrictPolicy() throws IOException {
        assertThat(server.address().getHost()).isEqualTo("127.0.0.1");
        assertThat(get("/"))
                .startsWith("HTTP/1.1 200")
                .contains("default-src 'none'", "nosniff")
                .doesNotContain("unsafe-");
        assertThat(get("/ace/src-min-noconflict/ace.js")).startsWith("HTTP/1.1 200");
        String byName = "GET / HTTP/1.1\r\nHost: localhost:" + server.address().getPort();
        assertThat(send(server, byName, "")).startsWith("HTTP/1.1 200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/../Assets.class", "/Assets.class", "/%2e%2e/", "/ace/", "/ace/LICENSE"})
    void noOtherFileIsServed(String path) throws IOException {
        assertThat(get(path)).startsWith("HTTP/1.1 404");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Host: other.example:PORT",
                "Host: localhost.other.example:PORT",
                "Host: 127.0.0.1",
                "Host: 127.0.0.1:PORT\r\nHost: other.example",
                "Accept: */*"
            })
    void anotherHostIsRefused(String headers) throws IOException {
        String head = "GET / HTTP/1.1\r\n"
                + headers.replace("PORT", String.valueOf(server.address().getPort()));
        assertThat(send(server, head, "")).startsWith("HTTP/1.1 403");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"http://other.example", "null", "http://127.0.0.1:1", "https://HOST", "http://HOST.other.example"
            })
    void anotherOriginIsRefused(String origin) throws IOException {
        assertThat(post(server, "check", "\r\nOrigin: " + origin.replace("HOST", host), about("1")))
                .startsWith("HTTP/1.1 403");
        assertThat(post(server, "check", "\r\nOrigin: http://" + host, about("1")))
                .startsWith("HTTP/1.1 200");
    }

    @Test
    void aQuestionMustBePostedAsJson() throws IOException {
        assertThat(get("/api/languages")).startsWith("HTTP/1.1 405");
        assertThat(send(server, "POST /api/check HTTP/1.1\r\nContent-Type: text/plain\r\nHost: " + host, about("1")))
                .startsWith("HTTP/1.1 415");
        assertThat(post(server, "other", "", about("1"))).startsWith("HTTP/1.1 404");
    }

    @Test
    void aMalformedQuestionIsRefused() throws IOException {
        for (String body : List.of("", "[]", "{", "[".repeat(100_000), "{\"language\": \"Other\"}", about("1"))) {
            assertThat(post(server, "hover", "", body))
                    .startsWith("HTTP/1.1 400")
                    .contains("\"problem\"");
        }
    }

    @Test
    void requestsAndRepliesAreBounded() throws IOException {
        assertThat(post(server, "check", "", about("1".repeat(1 << 20)))).startsWith("HTTP/1.1 413");
        assertThat(Reply.json("x".repeat(5 << 20)).body()).hasSizeLessThan(100);
    }

    @Test
    void noReplyHoldsMarkup() throws IOException {
        assertThat(post(server, "languages", "", "{}"))
                .contains("\\u003cb\\u003e")
                .doesNotContain("<");
    }

    @Test
    void itOutlivesAnErrorAndAClientThatStalls() throws IOException {
        try (Socket stalled = connect(server)) {
            stalled.getOutputStream().write("POST /api/check HTTP/1.1\r\nHo".getBytes(UTF_8));
            assertThat(post(server, "run", "", about("1")))
                    .startsWith("HTTP/1.1 500")
                    .contains("StackOverflowError");
            assertThat(post(server, "check", "", about("1 + true"))).contains("expected Int, found Bool");
        }
    }

    @Test
    void workThatDoesNotEndIsInterrupted() throws IOException, InterruptedException {
        try (PlaygroundServer impatient = PlaygroundServer.start(List.of(new Troubled()), 0, Duration.ofSeconds(1))) {
            assertThat(post(impatient, "run", "", about("hang")))
                    .startsWith("HTTP/1.1 503")
                    .contains("time limit");
            assertThat(interrupted.await(20, TimeUnit.SECONDS)).isTrue();
        }
    }
}
