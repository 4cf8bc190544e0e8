package dev.symantics.editor;

import dev.symantics.Source;
import dev.symantics.serialize.internal.elaborate.Findings;
import dev.symantics.serialize.internal.elaborate.Input;
import dev.symantics.serialize.internal.elaborate.Setting;
import dev.symantics.serialize.internal.grammar.Grammar;
import dev.symantics.serialize.internal.grammar.Vocabulary;
import dev.symantics.serialize.internal.read.Problems;
import dev.symantics.type.Type;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A text, and how it is to be read.
 *
 * @param isLibrary whether it is one of the context's libraries, and not a rule
 * @param expected the type that a rule must give, if there is one
 */
record Subject(
        Context context,
        Source source,
        boolean isLibrary,
        @Nullable Type<?> expected) {
    Vocabulary vocabulary() {
        return context.withoutLibraries().vocabulary();
    }

    Grammar grammar() {
        return vocabulary().grammar();
    }

    Labels labels() {
        return new Labels(vocabulary().language());
    }

    Findings findings() {
        return Objects.requireNonNull(
                read(source, List.of(), Findings.NO_CURSOR).value());
    }

    /** The findings in another text in the place of this one, which may also use some names of any type. */
    Findings findings(String text, List<String> unknowns, int cursor) {
        return Objects.requireNonNull(
                read(Source.of(source.name(), text), unknowns, cursor).value());
    }

    Problems.Outcome<Findings> read(Source version, List<String> unknowns, int cursor) {
        Setting setting = isLibrary ? context.withoutLibraries() : context.setting();
        for (String unknown : unknowns) {
            setting = setting.withInput(new Input(unknown, Type.variable(0), true));
        }
        if (!isLibrary) {
            return Findings.ofTerm(version, setting, expected, cursor);
        }
        List<Source> libraries = context.libraries().stream()
                .map(library -> library.equals(source) ? version : library)
                .toList();
        return Findings.ofLibrary(version, libraries, setting, cursor);
    }
}
