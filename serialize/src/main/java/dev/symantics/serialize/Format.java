package dev.symantics.serialize;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.internal.tree.Locator;
import dev.symantics.internal.tree.Node;
import dev.symantics.serialize.internal.JsonInput;
import dev.symantics.serialize.internal.Typography;
import dev.symantics.serialize.internal.elaborate.Setting;
import dev.symantics.serialize.internal.elaborate.TextReading;
import dev.symantics.serialize.internal.grammar.Lexer;
import dev.symantics.serialize.internal.grammar.Vocabulary;
import dev.symantics.serialize.internal.read.Problems;
import dev.symantics.serialize.internal.read.Reading;
import dev.symantics.serialize.internal.read.Unchecked;
import dev.symantics.type.Type;
import io.vavr.control.Either;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats in which a term can be read. Each makes a tree, and the way from there to a term is the same for all. */
enum Format {
    TEXT,
    JSON,
    TREE;

    private static final Pattern VERSION_KEY = Pattern.compile("\"symantics\"(?U:\\s)*+:");
    private static final Pattern TERM_KEY = Pattern.compile("\"" + Json.KEY + "\"(?U:\\s)*+:");

    /**
     * Tells the format from the content. A bracket that starts a notation of the language starts text, unless it is that of
     * an envelope.
     */
    static Format of(Source source, Vocabulary vocabulary) {
        String text = source.text();
        int start = pastComments(text, 0);
        if (text.startsWith("[", start) || text.startsWith("{", start)) {
            String bracket = text.substring(start, start + 1);
            boolean notation =
                    vocabulary.grammar().operands().keywords().stream().anyMatch(word -> word.startsWith(bracket));
            boolean envelope = bracket.equals("{")
                    && VERSION_KEY.matcher(text).find()
                    && TERM_KEY.matcher(text).find();
            return notation && !envelope ? TEXT : JSON;
        } else if (text.startsWith("Node", start) || text.startsWith("Leaf", start)) {
            int next = pastComments(text, start + "Node".length());
            return next < text.length() && (text.charAt(next) == '"' || Typography.isCurlyQuote(text.charAt(next)))
                    ? TREE
                    : TEXT;
        }
        return TEXT;
    }

    /** Also passes over comments in the style of Java, so that the right reader gets to say what is wrong. */
    private static int pastComments(String text, int from) {
        int at = from;
        while (at < text.length()) {
            int end = Source.isSpace(text.charAt(at)) ? at + 1 : Lexer.ANY_COMMENTS.endOfComment(text, at);
            if (end == at) {
                break;
            }
            at = end;
        }
        return at;
    }

    /** Reads a term at its most general type, or gives the first problem. */
    <L> Either<Problem, Term<L, ?>> read(Source source, Lang<L> language, Limits limits) {
        return read(source, language, Setting.of(language, limits), null).orFirstProblem();
    }

    /** Reads a term that must have a type, or gives the first problem. */
    <L, A> Either<Problem, Term<L, A>> read(Source source, Lang<L> language, Type<A> type, Limits limits) {
        return read(source, language, Setting.of(language, limits), type)
                .orFirstProblem()
                .flatMap(term -> term.as(type));
    }

    /**
     * Reads a term, which is a function of the setting's inputs.
     *
     * @param result the type that it must give, if one is asked for
     */
    <L> Problems.Outcome<Term<L, ?>> read(Source source, Lang<L> language, Setting setting, @Nullable Type<?> result) {
        return Problems.of(problems -> {
            if (this == TEXT) {
                Unchecked tree = TextReading.read(source, setting, result, problems);
                return tree == null ? null : tree.check(language);
            }
            Locator locator =
                    this == JSON ? (problem, place) -> JsonInput.locate(source, problem, place) : source::place;
            Reading reading = new Reading(source, setting.vocabulary(), setting.limits(), locator, problems);
            Node tree = this == JSON
                    ? JsonInput.read(
                            source,
                            setting.limits(),
                            Json.KEY,
                            in -> new StoredParser(new JsonCursor(in), reading).term())
                    : TreeCursor.parse(reading);
            return StoredInputs.check(tree, locator, language, setting, result);
        });
    }
}
