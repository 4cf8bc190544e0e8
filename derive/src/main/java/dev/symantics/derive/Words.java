package dev.symantics.derive;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What the words and symbols of a language's text may look like. The reader cuts patterns by the same rules. */
final class Words {
    /** The name of a form, a type or a parameter. */
    static final String NAME = "\\p{L}[\\p{L}\\p{M}\\p{N}_]*";

    /** A word of a text, which unlike a name may start with an underscore. */
    private static final String WORD = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*";

    /** A run of signs, such as {@code <=}. */
    private static final String SYMBOL = "[^\\p{L}\\p{M}\\p{N}\\p{C}\\p{Z}_()\\[\\],\\\\\"]+";

    private static final Pattern TOKEN = Pattern.compile(WORD + "|" + SYMBOL + "|\\S");

    private Words() {}

    /** {@code ").?size("} gives {@code )}, {@code .?}, {@code size} and {@code (}. */
    static List<String> tokensOf(String text) {
        return TOKEN.matcher(text).results().map(MatchResult::group).toList();
    }

    static boolean isName(String text) {
        return text.matches(NAME);
    }

    static boolean isWord(String text) {
        return text.matches(WORD);
    }

    static boolean isSymbol(String text) {
        return text.matches(SYMBOL);
    }

    /** Whether a text has nothing in it that a reader would take for a literal, or could not see. */
    static boolean canBeFixedText(String text) {
        return !text.matches("(?s).*([\"\\p{Cntrl}]|(?<![\\p{L}\\p{M}\\p{N}_])\\d).*");
    }

    /** Whether the view might give this name to a variable. */
    static boolean isVariableName(String name) {
        return name.matches("(x|self)\\d+");
    }
}
