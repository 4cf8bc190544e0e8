package dev.symantics.serialize;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.type.Type;
import io.vavr.control.Either;

/**
 * The stored format, version 1. Every later release reads it.
 *
 * {@snippet :
 * String json = Json.write(EXP_SYM.term(s -> s.neg(s.lit(8))));   // {"symantics": 1, "term": ["neg", ["lit", 8]]}
 * Either<Problem, Term<ExpSym<?>, Long>> back = Json.read(json, EXP_SYM, Type.INT);
 * }
 */
public final class Json {
    static final String KEY = "term";

    private Json() {}

    /**
     * A term on one line. Variables are named by depth, so terms that differ only in their names give the same text.
     *
     * @throws dev.symantics.SymanticsException if the term states a type that its language has no name for
     */
    public static String write(Term<?, ?> term) {
        return JsonPrinter.print(term, false, false);
    }

    /** Like {@link #write}, on indented lines. What lies very deep stays on one line, so the text stays linear. */
    public static String writePretty(Term<?, ?> term) {
        return JsonPrinter.print(term, true, false);
    }

    /**
     * Like {@link #write}, with the names that the author gave to variables. Every reader of this format takes it for
     * the same term. A variable gets a number after its name if it would hide another that is used.
     */
    public static String writeWithNames(Term<?, ?> term) {
        return JsonPrinter.print(term, false, true);
    }

    /** Like {@link #writeWithNames}, on indented lines. */
    public static String writePrettyWithNames(Term<?, ?> term) {
        return JsonPrinter.print(term, true, true);
    }

    /** Reads a term at its most general type, within the default limits. */
    public static <L> Either<Problem, Term<L, ?>> read(String json, Lang<L> language) {
        return read(Source.of(json), language, Limits.DEFAULT);
    }

    /** Reads a term that must have a type, within the default limits. */
    public static <L, A> Either<Problem, Term<L, A>> read(String json, Lang<L> language, Type<A> type) {
        return read(Source.of(json), language, type, Limits.DEFAULT);
    }

    /** Reads a term at its most general type. */
    public static <L> Either<Problem, Term<L, ?>> read(Source source, Lang<L> language, Limits limits) {
        return Format.JSON.read(source, language, limits);
    }

    /** Reads a term that must have a type. */
    public static <L, A> Either<Problem, Term<L, A>> read(
            Source source, Lang<L> language, Type<A> type, Limits limits) {
        return Format.JSON.read(source, language, type, limits);
    }
}
