package dev.symantics.serialize.internal.print;

import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.form.Codec;
import dev.symantics.internal.tree.Locator;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.notation.Dialect;
import dev.symantics.notation.Token;
import dev.symantics.serialize.internal.grammar.BareLiterals;
import dev.symantics.serialize.internal.grammar.Grammar;
import dev.symantics.serialize.internal.grammar.Lexeme;
import dev.symantics.serialize.internal.grammar.Lexer;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.grammar.Scanner;
import dev.symantics.serialize.internal.grammar.State;
import dev.symantics.serialize.internal.grammar.Step;
import dev.symantics.serialize.internal.grammar.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Spells single tokens. A language's tokens are the user's code, so each spelling is tried on the lexer before it is
 * used.
 */
record Spellings(Grammar grammar, Dialect dialect) {
    /**
     * Knows which tokens cannot touch. Most pairs are signs and come up again and again, so short ones are remembered.
     */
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

    /**
     * A name as it is, or in the token for names; null if it can be neither. A reserved word can only be the second.
     */
    @Nullable
    String name(String name) {
        Lexeme word = word(name);
        return word != null && !grammar.isReserved(word) && !grammar.literals().isLiteral(word) ? name : quoted(name);
    }

    /**
     * The name of a field after its dot. There even a reserved word is read, so it is quoted only if that is possible.
     */
    @Nullable
    String member(String name) {
        Lexeme word = word(name);
        if (word == null) {
            return quoted(name);
        }
        return grammar.isReserved(word) ? Objects.requireNonNullElse(quoted(name), name) : name;
    }

    /**
     * Whether a variable may have a name. It may not be a keyword, but for one that only starts calls, like {@code
     * size}.
     */
    boolean suitsVariable(String name) {
        String spelled = name(name);
        Lexeme lexeme = spelled == null ? null : whole(spelled);
        return lexeme != null && (!grammar.lexer().knows(lexeme) || onlyStartsCalls(lexeme.key()));
    }

    boolean onlyStartsCalls(String word) {
        State state = grammar.operands().after(word);
        return grammar.applications().isEmpty()
                && grammar.operators().after(word) == null
                && state != null
                && state.keywords().equals(Set.of("("))
                && !state.endsWords();
    }

    private @Nullable Lexeme word(String name) {
        Lexeme lexeme = whole(name);
        return lexeme != null && lexeme.sort() == Lexeme.Sort.WORD ? lexeme : null;
    }

    private @Nullable String quoted(String name) {
        String text = written(Token.Name.class, new Token.Name(name));
        Lexeme lexeme = text == null ? null : whole(text);
        return lexeme != null
                        && lexeme.sort() == Lexeme.Sort.QUOTED_NAME
                        && lexeme.text().equals(Words.normal(name))
                ? text
                : null;
    }

    /**
     * The text of a node that a rule writes as a literal alone; empty for any other, and for one that no token spells.
     */
    String bare(Node.Call call, Rule rule) {
        return rule.form().writing().isBare() && rule.steps().getFirst() instanceof Step.Literal step
                ? Objects.requireNonNullElse(
                        literal(((Operand.Literal) call.operands().get(step.parameter())).value(), step.codec(), rule),
                        "")
                : "";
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
        State minus = grammar.operands().after("-");
        return literal.startsWith("-")
                && minus != null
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
