package dev.symantics.serialize;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.serialize.internal.grammar.Vocabulary;
import dev.symantics.type.Type;
import io.vavr.control.Either;

/**
 * Reads a term in whichever format it is: {@link Json} if it starts with a square or curly bracket, a {@link Tree} if with
 * {@code Node} or {@code Leaf} and a string, and otherwise {@link Text}. In a language with a notation that starts with such
 * a bracket, only an envelope is JSON. For inputs, libraries and all problems at once, use a {@link TermReader}.
 *
 * {@snippet :
 * Source.read(file).flatMap(source -> Terms.read(source, SYMANTICS, Type.INT, Limits.DEFAULT));
 * }
 */
public final class Terms {
    private Terms() {}

    /** Reads a term at its most general type, within the default limits. */
    public static <L> Either<Problem, Term<L, ?>> read(String input, Lang<L> language) {
        return read(Source.of(input), language, Limits.DEFAULT);
    }

    /** Reads a term that must have a type, within the default limits. */
    public static <L, A> Either<Problem, Term<L, A>> read(String input, Lang<L> language, Type<A> type) {
        return read(Source.of(input), language, type, Limits.DEFAULT);
    }

    /** Reads a term at its most general type. */
    public static <L> Either<Problem, Term<L, ?>> read(Source source, Lang<L> language, Limits limits) {
        return Format.of(source, Vocabulary.of(language)).read(source, language, limits);
    }

    /** Reads a term that must have a type. */
    public static <L, A> Either<Problem, Term<L, A>> read(
            Source source, Lang<L> language, Type<A> type, Limits limits) {
        return Format.of(source, Vocabulary.of(language)).read(source, language, type, limits);
    }
}
