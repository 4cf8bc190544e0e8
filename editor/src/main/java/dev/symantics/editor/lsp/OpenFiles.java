package dev.symantics.editor.lsp;

import dev.symantics.Source;
import dev.symantics.editor.Assistant;
import dev.symantics.editor.internal.Lines;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/** The texts that the client has open. An open library is as the client has it, and any other as it is on the disk. */
final class OpenFiles {
    /**
     * One version of an open file.
     *
     * @param marked whether the client's text starts with a byte-order mark, in whose place the source has a space
     */
    record Text(String uri, Source source, @Nullable Integer version, boolean isLibrary, boolean marked) {}

    private final Map<String, Text> open = new LinkedHashMap<>();
    private final Map<String, Answers> analysed = new HashMap<>();
    private final Set<String> changed = new LinkedHashSet<>();

    /** The name of each library that is a file. */
    private final Map<Path, String> libraries = new LinkedHashMap<>();

    /** By a library's name, when the version of its file that is in use was written. */
    private final Map<String, FileTime> written = new HashMap<>();

    private Assistant assistant;

    OpenFiles(Assistant assistant) {
        this.assistant = assistant;
        for (Source library : assistant.libraries()) {
            existing(() -> Path.of(library.name())).ifPresent(path -> {
                libraries.put(path, library.name());
                timeOf(path).ifPresent(time -> written.put(library.name(), time));
            });
        }
    }

    List<String> uris() {
        return List.copyOf(open.keySet());
    }

    void put(String uri, String text, @Nullable Integer version) {
        Optional<String> library = existing(() -> Path.of(URI.create(uri))).map(libraries::get);
        boolean marked = text.startsWith("\uFEFF");
        Source source = Source.of(library.orElse(uri), marked ? " " + text.substring(1) : text);
        open.put(uri, new Text(uri, source, version, library.isPresent(), marked));
        analysed.remove(uri);
        changed.add(uri);
        if (library.isPresent()) {
            use(source);
        }
    }

    /** The server asks for whole texts, but takes a change of a range too. */
    void change(String uri, TextDocumentContentChangeEvent change, @Nullable Integer version) {
        Range range = change.getRange();
        Text old = open.get(uri);
        if (range == null) {
            put(uri, change.getText(), version);
        } else if (old != null) {
            String text = old.marked()
                    ? "\uFEFF" + old.source().text().substring(1)
                    : old.source().text();
            Lines lines = new Lines(text);
            int start = Answers.offset(range.getStart(), lines);
            int end = Math.max(start, Answers.offset(range.getEnd(), lines));
            put(uri, text.substring(0, start) + change.getText() + text.substring(end), version);
        }
    }

    void close(String uri) {
        Text closed = open.remove(uri);
        analysed.remove(uri);
        if (closed != null) {
            written.remove(closed.source().name());
        }
    }

    /** The files whose diagnostics may have changed since this was last asked. */
    List<String> takeChanged() {
        libraries.forEach((path, name) -> {
            if (openUri(name).isEmpty()) {
                timeOf(path)
                        .filter(time -> !time.equals(written.put(name, time)))
                        .ifPresent(time -> Source.read(path).forEach(read -> use(Source.of(name, read.text()))));
            }
        });
        List<String> taken = List.copyOf(changed);
        changed.clear();
        return taken;
    }

    Optional<Answers> answers(String uri) {
        return Optional.ofNullable(open.get(uri))
                .map(text -> analysed.computeIfAbsent(
                        uri,
                        key -> new Answers(
                                text,
                                text.isLibrary() ? assistant.library(text.source()) : assistant.rule(text.source()))));
    }

    /** The address of a source, unless it is a library that is no file. */
    Optional<String> uriOf(Source source) {
        return openUri(source.name())
                .or(() -> existing(() -> Path.of(source.name()))
                        .map(path -> path.toUri().toString()));
    }

    private Optional<String> openUri(String name) {
        return open.values().stream()
                .filter(text -> text.source().name().equals(name))
                .map(Text::uri)
                .findFirst();
    }

    private void use(Source library) {
        assistant = assistant.withLibrary(library);
        analysed.clear();
        changed.addAll(open.keySet());
    }

    /** The one path of a file, however it is spelled or linked; none, if there is no such file. */
    private static Optional<Path> existing(Supplier<Path> path) {
        try {
            return Optional.of(path.get().toRealPath());
        } catch (IOException | IllegalArgumentException | FileSystemNotFoundException e) {
            return Optional.empty();
        }
    }

    private static Optional<FileTime> timeOf(Path file) {
        try {
            return Optional.of(Files.getLastModifiedTime(file));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
