package dev.symantics.serialize;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.form.Form;
import dev.symantics.serialize.internal.elaborate.Setting;
import dev.symantics.serialize.internal.grammar.Vocabulary;
import dev.symantics.type.Type;
import io.vavr.control.Either;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads terms as people write them, and as the {@linkplain dev.symantics.view.View view} prints them. The syntax comes
 * from the notations of the language's forms, and a form can also be written {@code name(a, b)}. It gives the first problem; a
 * {@link TermReader} gives them all.
 *
 * {@snippet :
 * Either<Problem, Term<Symantics<?>, Long>> term = Text.read("let x = 20 in x + x + 2", SYMANTICS, Type.INT);
 * }
 */
public final class Text {
    private Text() {}

    /** Reads a term at its most general type, within the default limits. */
    public static <L> Either<Problem, Term<L, ?>> read(String text, Lang<L> language) {
        return read(Source.of(text), language, Limits.DEFAULT);
    }

    /** Reads a term that must have a type, within the default limits. */
    public static <L, A> Either<Problem, Term<L, A>> read(String text, Lang<L> language, Type<A> type) {
        return read(Source.of(text), language, type, Limits.DEFAULT);
    }

    /** Reads a term at its most general type. */
    public static <L> Either<Problem, Term<L, ?>> read(Source source, Lang<L> language, Limits limits) {
        return Format.TEXT.read(source, language, limits);
    }

    /** Reads a term that must have a type. */
    public static <L, A> Either<Problem, Term<L, A>> read(
            Source source, Lang<L> language, Type<A> type, Limits limits) {
        return Format.TEXT.read(source, language, type, limits);
    }

    /**
     * Reads a term that may use other terms by name. Each use is a fresh copy, so a definition is polymorphic, and each
     * counts against the limits. A variable hides a definition, and a definition hides a form.
     */
    public static <L> Either<Problem, Term<L, ?>> read(
            Source source, Lang<L> language, Map<String, ? extends Term<L, ?>> definitions, Limits limits) {
        return Format.TEXT
                .read(source, language, Setting.of(language, limits).withTerms(definitions), null)
                .orFirstProblem();
    }

    /** The words of a language in order, for completion: its keywords, and the names of its forms and types. */
    public static List<String> words(Lang<?> language) {
        return Stream.of(
                        Vocabulary.of(language).grammar().keywords(),
                        language.forms().stream().map(Form::name).toList(),
                        language.types().keySet())
                .<String>flatMap(words -> words.stream())
                .distinct()
                .sorted()
                .toList();
    }
}
