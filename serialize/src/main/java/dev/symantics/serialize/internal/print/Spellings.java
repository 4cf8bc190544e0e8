package dev.symantics.serialize.internal.print;

import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.form.Codec;
import dev.symantics.internal.tree.Locator;
import dev.symantics.notation.Dialect;
import dev.symantics.notation.Token;
import dev.symantics.serialize.internal.grammar.BareLiterals;
import dev.symantics.serialize.internal.grammar.Grammar;
import dev.symantics.serialize.internal.grammar.Lexeme;
import dev.symantics.serialize.internal.grammar.Lexer;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.grammar.Scanner;
import dev.symantics.serialize.internal.grammar.State;
import dev.symantics.serialize.internal.grammar.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Spells single tokens. A language's tokens are the user's code, so each spelling is tried on the lexer before it is used. */
record Spellings(Grammar grammar, Dialect dialect) {
    /** Knows which tokens cannot touch. Most pairs are signs and come up again and again, so short ones are remembered. */
    static final class Joints {
        private static final int LONGEST_REMEMBERED = 16;

        private final Lexer lexer;
        private final Map<List<String>, Boolean> known = new HashMap<>();

        Joints(Lexer lexer) {
            this.lexer = lexer;
        }

        /** Whether a token needs a blank before some text. Two minus signs always get one, for the human reader. */
        boolean runsInto(String token, String following) {
            if (following.isEmpty()) {
                return false;
            }
            return token.length() + following.length() > LONGEST_REMEMBERED
                    ? differs(token, following)
                    : known.computeIfAbsent(List.of(token, following), pair -> differs(token, following));
        }

        private boolean differs(String token, String following) {
            Lexeme joined = first(token + following, lexer);
            return (token.equals("-") && following.startsWith("-"))
                    || joined.start() > 0
                    || (joined.end() != token.length()
                            && joined.end() != first(token, lexer).end());
        }
    }

    /** A name as it is, or in the token for names; null if it can be neither. A reserved word can only be the second. */
    @Nullable
    String name(String name) {
        return whole(name) instanceof Lexeme plain
                        && plain.sort() == Lexeme.Sort.WORD
                        && !grammar.isReserved(plain)
                        && !grammar.literals().isLiteral(plain)
                ? name
                : quoted(name);
    }

    /** The name of a field after its dot, where a word of the language does no harm. */
    @Nullable
    String member(String name) {
        return whole(name) instanceof Lexeme plain && plain.sort() == Lexeme.Sort.WORD && !grammar.isReserved(plain)
                ? name
                : quoted(name) instanceof String quoted
                        ? quoted
                        : Words.split(name).equals(List.of(name)) && Words.isWord(name) ? name : null;
    }

    /** Whether a variable may have a name. It may not be a keyword, but for one that only starts calls, like {@code size}. */
    boolean suitsVariable(String name) {
        if (!(name(name) instanceof String spelled && whole(spelled) instanceof Lexeme lexeme)) {
            return false;
        }
        return !grammar.lexer().knows(lexeme) || onlyStartsCalls(lexeme.key());
    }

    boolean onlyStartsCalls(String word) {
        return grammar.applications().isEmpty()
                && grammar.operators().after(word) == null
                && grammar.operands().after(word) instanceof State state
                && state.after("(") != null
                && state.keywords().size() == 1
                && !state.endsWords();
    }

    private @Nullable String quoted(String name) {
        String text = written(Token.Name.class, new Token.Name(name));
        return text != null
                        && whole(text) instanceof Lexeme lexeme
                        && lexeme.sort() == Lexeme.Sort.QUOTED_NAME
                        && lexeme.text().equals(Words.normal(name))
                ? text
                : null;
    }

    /**
     * A literal; null if no token spells it.
     *
     * @param bare the rule that must read it standing alone, or null for the argument of a form
     */
    @Nullable
    String literal(Object value, Codec<?> codec, @Nullable Rule bare) {
        String own = written(codec.type(), value);
        if (own != null && spells(own, value, codec, bare)) {
            return own;
        }
        String stored = codec.write(value);
        if (codec.spelling() != Codec.Spelling.TEXT && spells(stored, value, codec, bare)) {
            return stored;
        }
        String string = Objects.requireNonNullElseGet(
                written(String.class, stored), () -> Token.escaped('"').write(stored));
        return spells(string, value, codec, bare) ? string : null;
    }

    /** The first token of a literal, after its sign. */
    Lexeme unsigned(String literal) {
        return first(literal.startsWith("-") ? literal.substring(1) : literal, grammar.lexer());
    }

    /** Whether a literal's minus sign would be read as an operator of its type, as in {@code -1}. */
    boolean readsAsNegation(String literal, Rule bare) {
        return literal.startsWith("-")
                && grammar.operands().after("-") instanceof State minus
                && minus.rules().stream()
                        .anyMatch(
                                rule -> rule.form().result().equals(bare.form().result()))
                && SymanticsException.catching(() -> BareLiterals.read(
                                unsigned(literal), false, BareLiterals.codecOf(bare), Locator.NOWHERE))
                        .isRight();
    }

    /** Whether two literals are the same. A user's class may have no {@code equals}, so its stored text counts too. */
    static boolean areSame(Object one, Object other, Codec<?> codec) {
        return Objects.deepEquals(one, other) || codec.write(one).equals(codec.write(other));
    }

    private boolean spells(String text, Object value, Codec<?> codec, @Nullable Rule bare) {
        boolean negative = text.startsWith("-") && whole(text) == null;
        Lexeme lexeme = whole(negative ? text.substring(1) : text);
        return lexeme != null
                && (!negative || BareLiterals.isNumber(lexeme))
                && (bare == null
                        ? BareLiterals.fits(lexeme, codec)
                        : grammar.literals().rulesFor(lexeme).contains(bare))
                && SymanticsException.catching(() ->
                                areSame(BareLiterals.read(lexeme, negative, codec, Locator.NOWHERE), value, codec))
                        .getOrElseGet(problem -> false);
    }

    /** What the language's token for a class writes; null if there is none, or it refuses the value. */
    private @Nullable String written(Class<?> type, Object value) {
        for (Token<?> token : dialect.tokens()) {
            if (token.type() == type) {
                try {
                    return token.write(value);
                } catch (RuntimeException refused) {
                    return null;
                }
            }
        }
        return null;
    }

    private @Nullable Lexeme whole(String text) {
        Lexeme lexeme = first(text, grammar.lexer());
        boolean sound = lexeme.sort() != Lexeme.Sort.BAD && lexeme.sort() != Lexeme.Sort.END;
        return sound && lexeme.start() == 0 && lexeme.end() == text.length() ? lexeme : null;
    }

    private static Lexeme first(String text, Lexer lexer) {
        return new Scanner(Source.of(text), lexer).lexeme();
    }
}
