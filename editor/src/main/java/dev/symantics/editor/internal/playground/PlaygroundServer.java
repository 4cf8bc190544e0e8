package dev.symantics.editor.internal.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Serves the playground on the loopback address.
 *
 * <p>Any page in the user's browser can send requests to that address, and a term may call the meanings of the user's own
 * language. So a request must name this server as its {@code Host}, which defeats a domain that has been pointed at the loopback
 * address; and if it has an {@code Origin}, that must be this server too.
 */
public final class PlaygroundServer implements AutoCloseable {
    private static final int MAX_REQUEST_BYTES = 1 << 20;
    private static final int HTTP_PORT = 80;
    private static final String API = "/api/";
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
            + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final Assets assets = new Assets();
    private final Questions questions;
    private final Workers workers;
    private final HttpServer server;

    /** A thread for each request in progress, so that a client that stalls holds up no other. */
    private final ExecutorService exchanges = Executors.newCachedThreadPool(
            Thread.ofPlatform().name("playground-http").daemon().factory());

    private PlaygroundServer(List<? extends Workbench> languages, int port, Duration patience) throws IOException {
        this.questions = new Questions(languages);
        this.workers = new Workers(patience);
        this.server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    }

    /**
     * Starts a server.
     *
     * @param port 0 for any that is free
     * @param patience how long one request may work before it is interrupted
     */
    public static PlaygroundServer start(List<? extends Workbench> languages, int port, Duration patience)
            throws IOException {
        PlaygroundServer playground = new PlaygroundServer(languages, port, patience);
        playground.server.setExecutor(playground.exchanges);
        playground.server.createContext("/", playground::handle);
        playground.server.start();
        return playground;
    }

    /** The address of the page. */
    public URI address() {
        InetSocketAddress bound = server.getAddress();
        return URI.create("http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/");
    }

    @Override
    public void close() {
        server.stop(0);
        exchanges.shutdownNow();
        workers.stop();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = replyTo(exchange);
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Type", reply.contentType());
            headers.set("Content-Security-Policy", POLICY);
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Cross-Origin-Resource-Policy", "same-origin");
            headers.set("Cache-Control", "no-store");
            boolean headersOnly = exchange.getRequestMethod().equals("HEAD");
            exchange.sendResponseHeaders(reply.status(), headersOnly ? -1 : reply.body().length);
            if (!headersOnly) {
                exchange.getResponseBody().write(reply.body());
            }
        }
    }

    private Reply replyTo(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getRequestHeaders();
        if (!isFromOwnPage(headers)) {
            return Reply.refusal(403, "the playground answers only its own page, at " + address());
        }
        String path = String.valueOf(exchange.getRequestURI().getRawPath());
        String method = exchange.getRequestMethod();
        if (!path.startsWith(API)) {
            return method.equals("GET") || method.equals("HEAD")
                    ? assets.at(path).orElseGet(() -> Reply.refusal(404, "there is no such page"))
                    : Reply.refusal(405, "a page is fetched with GET");
        } else if (!method.equals("POST")) {
            return Reply.refusal(405, "a question is sent with POST");
        } else if (!String.valueOf(headers.getFirst("Content-Type")).startsWith("application/json")) {
            // A form on another site can send any text, but not this type.
            return Reply.refusal(415, "a question is sent as application/json");
        }
        byte[] body = exchange.getRequestBody().readNBytes(MAX_REQUEST_BYTES + 1);
        if (body.length > MAX_REQUEST_BYTES) {
            return Reply.refusal(413, "the term and its input are longer than the playground's limit of 1 MB");
        }
        return workers.answer(() -> questions.answer(path.substring(API.length()), new String(body, UTF_8)));
    }

    private boolean isFromOwnPage(Headers headers) {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        if (hosts.size() != 1) {
            return false;
        }
        String host = hosts.getFirst().toLowerCase(Locale.ROOT);
        int port = server.getAddress().getPort();
        String suffix = port == HTTP_PORT && !host.contains(":") ? "" : ":" + port;
        return (host.equals("127.0.0.1" + suffix) || host.equals("localhost" + suffix))
                && headers.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + host)::equals);
    }
}
