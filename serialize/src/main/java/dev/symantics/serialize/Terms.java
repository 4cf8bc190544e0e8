package dev.symantics.serialize;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.serialize.internal.Typography;
import dev.symantics.type.Type;
import io.vavr.control.Either;

/**
 * Reads a term in whichever format it is: {@link Json} if it starts with a square or curly bracket, a {@link Tree} if
 * with {@code Node} and a string, and otherwise {@link Text}.
 *
 * {@snippet :
 * Source.read(file).flatMap(source -> Terms.read(source, SYMANTICS, Type.INT, Limits.DEFAULT));
 * }
 */
public final class Terms {
    private Terms() {}

    /** Reads a term at its most general type. */
    public static <L> Either<Problem, Term<L, ?>> read(Source source, Lang<L> language, Limits limits) {
        return loaderFor(source.text(), language).load(source, language, limits);
    }

    /** Reads a term that must have a type. */
    public static <L, A> Either<Problem, Term<L, A>> read(
            Source source, Lang<L> language, Type<A> type, Limits limits) {
        return loaderFor(source.text(), language).load(source, language, type, limits);
    }

    private static Loader loaderFor(String text, Lang<?> language) {
        int start = pastComments(text);
        if (text.startsWith("[", start) || (text.startsWith("{", start) && !isBracedText(text, language))) {
            return Json.LOADER;
        } else if (text.startsWith("Node", start) || text.startsWith("Leaf", start)) {
            int next = Scanner.pastBlanks(text, start + "Node".length());
            if (next < text.length() && (text.charAt(next) == '"' || Typography.isCurlyQuote(text.charAt(next)))) {
                return TreeCursor.LOADER;
            }
        }
        return Text.LOADER;
    }

    /** Whether a brace starts one of the language's own notations, and not an envelope. */
    private static boolean isBracedText(String text, Lang<?> language) {
        return Vocabulary.of(language).grammar().template("{") != null && !text.contains("\"symantics\"");
    }

    /** Also passes over comments in the style of Java, so that the right reader gets to say what is wrong. */
    private static int pastComments(String text) {
        int at = Scanner.pastBlanks(text, 0);
        while (text.startsWith("//", at) || text.startsWith("/*", at)) {
            String closer = text.startsWith("//", at) ? "\n" : "*/";
            int end = text.indexOf(closer, at + 2);
            at = end < 0 ? text.length() : Scanner.pastBlanks(text, end + closer.length());
        }
        return at;
    }
}
