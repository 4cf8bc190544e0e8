package dev.symantics.cat;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What may name a word or a definition. A name always prints as one token, and shows every character that it has. */
final class Names {
    static final String DEFINE = "define";

    private static final int LONGEST = 255;

    static final String RULE = " cannot be a name: a name is at most " + LONGEST
            + " visible characters other than [ ] { } # \", and is not a number, true, false or define";

    private static final Pattern VISIBLE = Pattern.compile("[\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}&&[^\\[\\]{}#\"]]++");
    private static final Pattern NUMERAL = Pattern.compile("[-+]?\\d++(\\.\\d++)?([eE][-+]?\\d++)?");
    private static final Set<String> RESERVED = Set.of("true", "false", DEFINE);

    private Names() {}

    static boolean isName(String text) {
        return normal(text).length() <= LONGEST
                && VISIBLE.matcher(text).matches()
                && !isNumeral(text)
                && !RESERVED.contains(caseless(text));
    }

    static boolean isNumeral(String text) {
        return NUMERAL.matcher(text).matches();
    }

    /** One spelling for an accented letter, however it was saved. What is too long for a name is left alone. */
    static String normal(String name) {
        return name.length() > LONGEST ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** The key by which a language finds a word: {@code Dup} and {@code DUP} are {@code dup}. */
    static String caseless(String name) {
        return name.length() > LONGEST ? name : normal(name).toLowerCase(Locale.ROOT);
    }
}
