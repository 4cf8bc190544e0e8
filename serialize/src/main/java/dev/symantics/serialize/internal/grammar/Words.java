package dev.symantics.serialize.internal.grammar;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What counts as a word, and when two words are the same. */
public final class Words {
    /** Putting a run of accents in order takes quadratic time, so a longer name is compared as it is. */
    private static final int LONGEST_NORMALIZED = 256;

    /** A word; a bracket, comma or backslash; or a run of other signs. */
    private static final Pattern TOKEN =
            Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*|[()\\[\\],\\\\]|[^\\p{L}_()\\[\\],\\\\\\s\\p{Z}]+");

    private Words() {}

    /** The tokens in the fixed text of a pattern. */
    public static List<String> split(String text) {
        return TOKEN.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(token -> isWord(token) ? normal(token) : token)
                .toList();
    }

    public static boolean isWord(String token) {
        return !token.isEmpty() && starts(token.codePointAt(0));
    }

    /** One spelling for a name, whether an editor saved its accents as characters of their own or not. */
    public static String normal(String name) {
        for (int i = 0; i < name.length() && name.length() <= LONGEST_NORMALIZED; i++) {
            if (name.charAt(i) > '~') {
                return Normalizer.normalize(name, Normalizer.Form.NFC);
            }
        }
        return name;
    }

    static String folded(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    static boolean starts(int c) {
        return Character.isLetter(c) || c == '_';
    }

    static boolean continues(int c) {
        return switch (Character.getType(c)) {
            case Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK,
                    Character.ENCLOSING_MARK,
                    Character.LETTER_NUMBER,
                    Character.OTHER_NUMBER -> true;
            default -> Character.isLetterOrDigit(c) || c == '_';
        };
    }
}
