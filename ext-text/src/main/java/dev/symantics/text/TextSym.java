package dev.symantics.text;

import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.notation.Token;

/**
 * Text, as a sequence of Unicode code points. Literals are spelled as in CEL: {@code "a\n"}, {@code 'a'}, raw as in
 * {@code r"\d+"}, or between three quotes to span lines. {@link StringsSym} and {@link RegexSym} have more functions.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface TextSym<R> {
    /** A literal in text. */
    Token<String> TEXT_TOKEN =
            Token.of(String.class, QuotedLiterals::endOfText, QuotedLiterals::writeText, QuotedLiterals::readText);

    /** A text, such as {@code "tea"}. */
    @Bare
    Kind<R, String> textLit(String value);

    /** One text followed by the other. */
    @Infix(symbol = "+", precedence = 6)
    Kind<R, String> textAdd(Kind<R, String> a, Kind<R, String> b);

    /** Whether {@code a} comes before {@code b}, by code points. */
    @Infix(symbol = "<", precedence = 4)
    Kind<R, Boolean> textLt(Kind<R, String> a, Kind<R, String> b);

    /** Whether {@code a} comes before {@code b} or equals it. */
    @Infix(symbol = "<=", precedence = 4)
    Kind<R, Boolean> textLeq(Kind<R, String> a, Kind<R, String> b);

    /** Whether {@code a} comes after {@code b}, by code points. */
    @Infix(symbol = ">", precedence = 4)
    Kind<R, Boolean> textGt(Kind<R, String> a, Kind<R, String> b);

    /** Whether {@code a} comes after {@code b} or equals it. */
    @Infix(symbol = ">=", precedence = 4)
    Kind<R, Boolean> textGeq(Kind<R, String> a, Kind<R, String> b);

    /** Whether the two have the same code points. */
    @Infix(symbol = "==", precedence = 4)
    Kind<R, Boolean> textEq(Kind<R, String> a, Kind<R, String> b);

    /** Whether the two texts differ. */
    @Infix(symbol = "!=", precedence = 4)
    Kind<R, Boolean> textNeq(Kind<R, String> a, Kind<R, String> b);

    /** The number of code points. */
    @Mixfix("size($text)")
    @Mixfix("$text.size()")
    Kind<R, Long> textSize(Kind<R, String> text);

    /** Whether the part occurs in the text. */
    @Mixfix("$text.contains($part)")
    Kind<R, Boolean> textContains(Kind<R, String> text, Kind<R, String> part);

    /** Whether the text starts with the prefix. */
    @Mixfix("$text.startsWith($prefix)")
    Kind<R, Boolean> textStartsWith(Kind<R, String> text, Kind<R, String> prefix);

    /** Whether the text ends with the suffix. */
    @Mixfix("$text.endsWith($suffix)")
    Kind<R, Boolean> textEndsWith(Kind<R, String> text, Kind<R, String> suffix);

    /** The same text. */
    @Mixfix("string($value)")
    Kind<R, String> textToText(Kind<R, String> value);

    /** What each form computes. Java code may call these too. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static String textLit(String value) {
            return value;
        }

        @Pure
        public static String textAdd(String a, String b) {
            Cost.ofResult((long) a.length() + b.length());
            return a.concat(b);
        }

        @Pure
        public static boolean textLt(String a, String b) {
            return CodePoints.compare(a, b) < 0;
        }

        @Pure
        public static boolean textLeq(String a, String b) {
            return CodePoints.compare(a, b) <= 0;
        }

        @Pure
        public static boolean textGt(String a, String b) {
            return CodePoints.compare(a, b) > 0;
        }

        @Pure
        public static boolean textGeq(String a, String b) {
            return CodePoints.compare(a, b) >= 0;
        }

        @Pure
        public static boolean textEq(String a, String b) {
            Cost.of(Math.min(a.length(), b.length()));
            return a.equals(b);
        }

        @Pure
        public static boolean textNeq(String a, String b) {
            return !textEq(a, b);
        }

        @Pure
        public static long textSize(String text) {
            return CodePoints.count(text);
        }

        @Pure
        public static boolean textContains(String text, String part) {
            Cost.ofSearch(text, part);
            return text.contains(part);
        }

        @Pure
        public static boolean textStartsWith(String text, String prefix) {
            Cost.of(prefix.length());
            return text.startsWith(prefix);
        }

        @Pure
        public static boolean textEndsWith(String text, String suffix) {
            Cost.of(suffix.length());
            return text.endsWith(suffix);
        }

        @Pure
        public static String textToText(String value) {
            return value;
        }
    }
}
