package dev.symantics.serialize.internal.grammar;

import dev.symantics.Problem;
import dev.symantics.notation.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One token of a text, between two offsets.
 *
 * @param text as it is written, a string with its quotes; but a name is in its normal form, with no quotes
 * @param key the spelling by which it is a keyword: its text, in small letters if the language ignores case
 * @param tokens the language's tokens that match all of it
 * @param problem what is wrong with a token of the sort {@code BAD}
 */
public record Lexeme(
        Sort sort,
        String text,
        String key,
        int start,
        int end,
        List<Token<?>> tokens,
        @Nullable Problem problem) {
    /** The kinds of token. */
    public enum Sort {
        WORD,
        /** A name in the language's token for names. */
        QUOTED_NAME,
        /** Digits, with all the letters, points and exponents that touch them. */
        NUMBER,
        /** Text in double quotes, in a language with no token of its own for that. */
        STRING,
        /** What only the language's own tokens match. */
        LITERAL,
        SYMBOL,
        BAD,
        END
    }

    public boolean is(String keyword) {
        return mayBeKeyword() && key.equals(keyword);
    }

    public boolean isName() {
        return sort == Sort.WORD || sort == Sort.QUOTED_NAME;
    }

    public boolean mayBeKeyword() {
        return sort == Sort.WORD || sort == Sort.SYMBOL;
    }

    /** Whether it is a literal of some type, leaving aside the words for truth values. */
    public boolean isLiteral() {
        return sort == Sort.NUMBER || sort == Sort.STRING || !tokens.isEmpty();
    }

    public boolean opensBracket() {
        return sort == Sort.SYMBOL && "([{".contains(text);
    }

    public boolean closesBracket() {
        return sort == Sort.SYMBOL && ")]}".contains(text);
    }

    /** The language's token for a type, if that matches. */
    public @Nullable Token<?> tokenOf(Class<?> type) {
        for (Token<?> token : tokens) {
            if (token.type() == type) {
                return token;
            }
        }
        return null;
    }
}
