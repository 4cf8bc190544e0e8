package dev.symantics.serialize.internal.print;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.serialize.internal.elaborate.Setting;
import dev.symantics.serialize.internal.grammar.Scanner;
import dev.symantics.serialize.internal.grammar.Vocabulary;
import dev.symantics.serialize.internal.read.Problems;
import dev.symantics.serialize.internal.surface.LibraryParser;
import dev.symantics.serialize.internal.surface.Names;
import dev.symantics.serialize.internal.surface.Parser;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a text anew. Only blanks change, and comments move past at most one sign. Since a blank can matter, as in
 * {@code f (x)}, the new text is parsed too, and must have the same tokens in the same groups.
 */
public final class Formatter {
    /** A formatter need not be told the inputs, so any name may be one. */
    private record AnyNames(Setting setting, Set<String> definitions) implements Names {
        @Override
        public boolean isDefinition(String name) {
            return definitions.contains(name) || setting.isDefinition(name);
        }

        @Override
        public boolean isInput(String name) {
            return setting.isInput(name);
        }

        @Override
        public boolean allowsAnyName() {
            return true;
        }
    }

    private final Vocabulary vocabulary;
    private final Limits limits;
    private final Names names;

    Formatter(Setting setting, Names names) {
        this.vocabulary = setting.vocabulary();
        this.limits = setting.limits();
        this.names = names;
    }

    /** A formatter for texts that may use the definitions of some libraries, which need not be sound. */
    public static Formatter of(Setting setting, List<Source> libraries) {
        Set<String> definitions = libraries.stream()
                .flatMap(library -> LibraryParser.namesIn(library, setting.vocabulary()).stream())
                .collect(Collectors.toSet());
        return new Formatter(setting, new AnyNames(setting, definitions));
    }

    /** A source that is one term; null if it has problems. */
    public @Nullable String term(Source source, Problems problems) {
        return format(source, problems, this::layOutTerm);
    }

    /** A source of definitions; null if it has problems. */
    public @Nullable String library(Source source, Problems problems) {
        return format(source, problems, this::layOutLibrary);
    }

    private @Nullable String format(
            Source source, Problems problems, BiFunction<Source, Problems, @Nullable Layout> layOut) {
        if (source.isDamaged(0, source.text().length())) {
            throw source.damage(0).exception();
        }
        Layout layout = layOut.apply(source, problems);
        if (layout == null) {
            return null;
        }
        int firstEnd = source.text().indexOf('\n');
        String lineEnd = source.text().startsWith("\r", firstEnd - 1) ? "\r\n" : "\n";
        String lines = layout.text(vocabulary.grammar().lexer(), lineEnd);
        String text = lines.isEmpty() ? "" : lines + lineEnd;
        if (text.length() > limits.maxInput()) {
            throw Problem.of(
                            ProblemKind.LIMIT,
                            "once it is formatted, " + limits.tooLong().message())
                    .exception();
        }
        if (!text.equals(source.text())) {
            Layout again =
                    Problems.of(others -> layOut.apply(Source.of(text), others)).value();
            Limits.checkInterrupt();
            if (again == null || !again.readsLike(layout)) {
                String message = "this text cannot be formatted: with other blanks, it would be read in another way";
                throw Problem.of(ProblemKind.UNSUPPORTED, message).exception();
            }
        }
        return text;
    }

    private @Nullable Layout layOutTerm(Source source, Problems problems) {
        Parser.Parsed parsed = Parser.parse(source, vocabulary, limits, names, problems);
        return problems.isEmpty() ? layOut(source, parsed.comments(), style -> style.term(parsed.term())) : null;
    }

    private @Nullable Layout layOutLibrary(Source source, Problems problems) {
        LibraryParser.Parsed parsed = LibraryParser.parse(source, vocabulary, limits, names, problems);
        return problems.isEmpty()
                ? layOut(
                        source, parsed.comments(), style -> parsed.definitions().forEach(style::definition))
                : null;
    }

    private Layout layOut(Source source, List<Scanner.Comment> comments, Consumer<Style> content) {
        Layout layout = new Layout();
        Copier copier = new Copier(source.text(), comments, layout);
        layout.gap(false, Layout.Break.ALWAYS);
        content.accept(new Style(layout, copier, limits));
        layout.gap(false, Layout.Break.ALWAYS);
        copier.finish();
        return layout;
    }
}
