package dev.symantics.serialize.internal.grammar;

import dev.symantics.form.Codec;
import dev.symantics.internal.tree.Locator;
import dev.symantics.notation.Token;
import dev.symantics.serialize.internal.grammar.Lexeme.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Says which types a literal may have, and reads it at one of them. */
public final class BareLiterals {
    /** The types that a literal has when nothing decides, best first. */
    private static final List<Class<?>> USUAL = List.of(Long.class, Double.class, String.class, Boolean.class);

    private static final Set<String> TRUTHS = Set.of("true", "false", "True", "False");

    private final List<Rule> rules;
    private final boolean plainIntegers;
    private final boolean plainTruths;

    BareLiterals(List<Rule> rules, Lexer lexer) {
        this.rules = rules.stream()
                .sorted(Comparator.comparingInt(rule -> rank(codecOf(rule).type())))
                .toList();
        this.plainIntegers = !lexer.hasToken(Long.class);
        this.plainTruths = !lexer.hasToken(Boolean.class);
    }

    /** How unusual a type is for a literal, from 0. */
    public static int rank(Class<?> type) {
        int index = USUAL.indexOf(type);
        return index >= 0 ? index : USUAL.size() + (type.isEnum() ? 1 : 0);
    }

    public static Codec<?> codecOf(Rule bare) {
        return ((Step.Literal) bare.steps().getFirst()).codec();
    }

    /** The rules of all the forms that are a literal alone. */
    public List<Rule> rules() {
        return rules;
    }

    public boolean isLiteral(Lexeme lexeme) {
        return lexeme.isLiteral() || (plainTruths && isTruth(lexeme));
    }

    /** The rules that read a literal which stands alone, the most usual first. */
    public List<Rule> rulesFor(Lexeme lexeme) {
        List<Rule> fitting = new ArrayList<>(2);
        for (Rule rule : rules) {
            Class<?> type = codecOf(rule).type();
            if (lexeme.tokenOf(type) != null
                    || (type == Long.class && plainIntegers && lexeme.sort() == Sort.NUMBER && isDigits(lexeme.text()))
                    || (type == Boolean.class && plainTruths && isTruth(lexeme))
                    || ((type == String.class || type.isEnum()) && isString(lexeme))) {
                fitting.add(rule);
            }
        }
        // Where nothing else matches it, 8.0 is the integer 8.
        return fitting.isEmpty() && plainIntegers && lexeme.sort() == Sort.NUMBER
                ? rules.stream()
                        .filter(rule -> codecOf(rule).type() == Long.class)
                        .toList()
                : fitting;
    }

    /** Whether a token could be the argument for a literal parameter. Any may stand in quotes, as {@code "NaN"} must. */
    public static boolean fits(Lexeme lexeme, Codec<?> codec) {
        return lexeme.tokenOf(codec.type()) != null
                || isString(lexeme)
                || switch (codec.spelling()) {
                    case INTEGER, NUMBER -> isNumber(lexeme);
                    case BOOLEAN -> lexeme.sort() == Sort.WORD;
                    case TEXT -> false;
                };
    }

    public static boolean isNumber(Lexeme lexeme) {
        return lexeme.isLiteral()
                && (Lexer.isDigit(lexeme.text().charAt(0)) || lexeme.text().charAt(0) == '.');
    }

    /** Whether an integer is written as a fraction would be, like {@code 8.0}, and so may mislead. */
    public static boolean looksFractional(Lexeme lexeme, Codec<?> codec) {
        return codec.type() == Long.class && lexeme.sort() == Sort.NUMBER && !isDigits(lexeme.text());
    }

    /**
     * The value of a literal that {@linkplain #fits fits} a codec.
     *
     * @param locator places a problem by an index in the literal
     * @throws dev.symantics.SymanticsException if it spells none
     */
    public static Object read(Lexeme lexeme, boolean negative, Codec<?> codec, Locator locator) {
        String text = negative ? "-" + lexeme.text() : lexeme.text();
        Token<?> own = lexeme.tokenOf(codec.type());
        Token<?> string = lexeme.tokenOf(String.class);
        Token<?> whole = lexeme.tokenOf(Long.class);
        if (own != null) {

            return own.read(text);
        } else if (string != null) {
            return codec.read((String) string.read(text));
        } else if (lexeme.sort() == Sort.STRING) {

            return codec.read(Escapes.JSON.decode(text, locator));
        } else if (codec.spelling() == Codec.Spelling.INTEGER && whole != null) {
            return codec.read(whole.read(text).toString());
        }
        return codec.read(lexeme.sort() == Sort.WORD ? lexeme.key() : text);
    }

    private static boolean isString(Lexeme lexeme) {
        return lexeme.sort() == Sort.STRING || lexeme.tokenOf(String.class) != null;
    }

    private static boolean isTruth(Lexeme lexeme) {
        return lexeme.sort() == Sort.WORD && TRUTHS.contains(lexeme.key());
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Lexer.isDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
