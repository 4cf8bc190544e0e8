package dev.symantics.editor;

import dev.symantics.Source;
import dev.symantics.editor.internal.Lines;
import dev.symantics.serialize.ReaderBase;
import dev.symantics.serialize.internal.ReaderAccess;
import dev.symantics.serialize.internal.elaborate.Findings;
import dev.symantics.serialize.internal.elaborate.Setting;
import dev.symantics.serialize.internal.read.Problems;
import dev.symantics.serialize.internal.surface.Definition;
import dev.symantics.serialize.internal.surface.Surface;
import io.vavr.Lazy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A reader, with what the assistance learns of its libraries. That is worked out when it is first needed. */
final class Context {
    private final ReaderBase<?, ?> reader;
    private final Lazy<Setting> setting = Lazy.of(this::usableSetting);
    private final Lazy<Map<String, Findings.Checked>> definitions = Lazy.of(this::checkDefinitions);

    Context(ReaderBase<?, ?> reader) {
        this.reader = reader;
    }

    ReaderBase<?, ?> reader() {
        return reader;
    }

    List<Source> libraries() {
        return ReaderAccess.get().libraries(reader);
    }

    Setting withoutLibraries() {
        return ReaderAccess.get().withoutLibraries(reader);
    }

    /** The setting in which rules are analysed, even while a library has mistakes. */
    Setting setting() {
        return setting.get();
    }

    Map<String, Findings.Checked> definitions() {
        return definitions.get();
    }

    /** A definition with a mistake keeps its name and loses its body. So a rule does not repeat the mistake, or enter a cycle. */
    private Setting usableSetting() {
        Problems.Outcome<Setting> read = ReaderAccess.get().withLibraries(reader);
        Setting whole = Objects.requireNonNullElse(read.value(), withoutLibraries());
        if (read.problems().isEmpty()) {
            return whole;
        }
        Map<String, Definition> usable = new LinkedHashMap<>(whole.library());
        for (Source library : libraries()) {
            Lines lines = new Lines(library.text());
            List<Integer> mistakes = read.problems().stream()
                    .filter(problem -> problem.source().equals(Optional.of(library.name())))
                    .map(problem -> Diagnostics.span(problem, lines).start())
                    .toList();
            usable.replaceAll((name, definition) -> {
                Span span =
                        new Span(definition.name().start(), definition.body().end());
                return definition.source().equals(library) && mistakes.stream().anyMatch(span::touches)
                        ? new Definition(
                                definition.name(),
                                definition.parameters(),
                                new Surface.Broken(List.of(), span.end(), span.end()),
                                library)
                        : definition;
            });
        }
        return whole.withLibrary(usable);
    }

    private Map<String, Findings.Checked> checkDefinitions() {
        Problems.Outcome<Findings> found =
                Findings.ofLibrary(Source.of(""), libraries(), withoutLibraries(), Findings.NO_CURSOR);
        return Objects.requireNonNull(found.value()).definitions();
    }
}
