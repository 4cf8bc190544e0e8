package dev.symantics.text;

import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;

/**
 * Regular expressions in the syntax of RE2, which match in time proportional to the text. They have no back references and
 * no lookaround. Literals are in {@link TextSym}.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface RegexSym<R> {
    /**
     * Whether the pattern matches some part of the text; write {@code ^} and {@code $} to match all of it. It fails on
     * a pattern that is malformed or too large.
     */
    @Mixfix("$text.matches($pattern)")
    @Mixfix("matches($text, $pattern)")
    Kind<R, Boolean> textMatches(Kind<R, String> text, Kind<R, String> pattern);

    /** What each form computes. Java code may call these too. */
    final class Meaning {
        private static final Regexes REGEXES = new Regexes();

        private Meaning() {}

        @Pure
        public static boolean textMatches(String text, String pattern) {
            return REGEXES.find(pattern, text);
        }
    }
}
