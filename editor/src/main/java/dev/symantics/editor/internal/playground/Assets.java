package dev.symantics.editor.internal.playground;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The files of the page. They are all read at the start, so no path from a request ever names a resource. */
final class Assets {
    private static final String ACE = "META-INF/resources/webjars/ace/1.23.4/";

    private static final List<String> OWN = List.of(
            "playground.css",
            "icon.svg",
            "main.js",
            "dom.js",
            "server.js",
            "editors.js",
            "result.js",
            "panes.js",
            "drawing.js",
            "machine.js");

    /** The command line's pom keeps just these of Ace's files in its jar. */
    private static final List<String> OF_ACE = List.of(
            "css/ace.css",
            "src-min-noconflict/ace.js",
            "src-min-noconflict/ext-language_tools.js",
            "src-min-noconflict/mode-json.js");

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml");

    private final Map<String, Reply> byPath = new HashMap<>();

    Assets() throws IOException {
        add("/", "index.html", Assets.class.getResourceAsStream("index.html"));
        for (String name : OWN) {
            add("/" + name, name, Assets.class.getResourceAsStream(name));
        }
        for (String name : OF_ACE) {
            add("/ace/" + name, ACE + name, Assets.class.getClassLoader().getResourceAsStream(ACE + name));
        }
    }

    Optional<Reply> at(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    private void add(String path, String name, @Nullable InputStream resource) throws IOException {
        if (resource == null) {
            throw new IOException(name + " is not on the class path");
        }
        try (resource) {
            String type = TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "text/plain");
            byPath.put(path, new Reply(200, type, resource.readAllBytes()));
        }
    }
}
