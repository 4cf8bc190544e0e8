package dev.symantics.text;

import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import java.util.List;

/**
 * The functions of CEL's string extension, but for {@code format}, which needs dynamic values. An index counts code
 * points from 0, and may be the size of the text. Any other index makes the form fail. Literals are in {@link TextSym}.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface StringsSym<R> {
    /** The code point at an index, as a text. At the end, it is the empty text. */
    @Mixfix("$text.charAt($index)")
    Kind<R, String> textCharAt(Kind<R, String> text, Kind<R, Long> index);

    /** The index at which the part first occurs, or -1. */
    @Mixfix("$text.indexOf($part)")
    Kind<R, Long> textIndexOf(Kind<R, String> text, Kind<R, String> part);

    /** The first index, from the given one on, at which the part occurs; or -1. */
    @Mixfix("$text.indexOf($part, $from)")
    Kind<R, Long> textIndexOfFrom(Kind<R, String> text, Kind<R, String> part, Kind<R, Long> from);

    /** The index at which the part last occurs, or -1. */
    @Mixfix("$text.lastIndexOf($part)")
    Kind<R, Long> textLastIndexOf(Kind<R, String> text, Kind<R, String> part);

    /** The last index, up to the given one, at which the part occurs; or -1. */
    @Mixfix("$text.lastIndexOf($part, $from)")
    Kind<R, Long> textLastIndexOfFrom(Kind<R, String> text, Kind<R, String> part, Kind<R, Long> from);

    /** The text with A to Z in lower case. Other letters stay. */
    @Mixfix("$text.lowerAscii()")
    Kind<R, String> textLowerAscii(Kind<R, String> text);

    /** The text with a to z in upper case. Other letters stay. */
    @Mixfix("$text.upperAscii()")
    Kind<R, String> textUpperAscii(Kind<R, String> text);

    /** The text with each occurrence of the part replaced. */
    @Mixfix("$text.replace($part, $replacement)")
    Kind<R, String> textReplace(Kind<R, String> text, Kind<R, String> part, Kind<R, String> replacement);

    /** The text with the first {@code limit} occurrences of the part replaced, or all if the limit is negative. */
    @Mixfix("$text.replace($part, $replacement, $limit)")
    Kind<R, String> textReplaceUpTo(
            Kind<R, String> text, Kind<R, String> part, Kind<R, String> replacement, Kind<R, Long> limit);

    /** The pieces between the separators. The empty separator gives each code point. */
    @Mixfix("$text.split($separator)")
    Kind<R, List<String>> textSplit(Kind<R, String> text, Kind<R, String> separator);

    /** At most {@code limit} pieces, of which the last is the rest of the text; or all if the limit is negative. */
    @Mixfix("$text.split($separator, $limit)")
    Kind<R, List<String>> textSplitUpTo(Kind<R, String> text, Kind<R, String> separator, Kind<R, Long> limit);

    /** The text from an index to its end. */
    @Mixfix("$text.substring($start)")
    Kind<R, String> textSubstringFrom(Kind<R, String> text, Kind<R, Long> start);

    /** The text from {@code start} up to but not including {@code end}. It fails if the end is before the start. */
    @Mixfix("$text.substring($start, $end)")
    Kind<R, String> textSubstring(Kind<R, String> text, Kind<R, Long> start, Kind<R, Long> end);

    /** The text without the Unicode white space at its ends. */
    @Mixfix("$text.trim()")
    Kind<R, String> textTrim(Kind<R, String> text);

    /** The code points in the opposite order. */
    @Mixfix("$text.reverse()")
    Kind<R, String> textReverse(Kind<R, String> text);

    /** The texts of a list, one after another. */
    @Mixfix("$texts.join()")
    Kind<R, String> textJoin(Kind<R, List<String>> texts);

    /** The texts of a list, with the separator between them. */
    @Mixfix("$texts.join($separator)")
    Kind<R, String> textJoinWith(Kind<R, List<String>> texts, Kind<R, String> separator);

    /** The text in double quotes, with its quotes, backslashes, tabs and line breaks escaped. */
    @Mixfix("strings.quote($text)")
    Kind<R, String> textQuote(Kind<R, String> text);

    /** What each form computes. Java code may call these too. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static String textCharAt(String text, long index) {
            int start = CodePoints.offset(text, index);
            return start == text.length() ? "" : text.substring(start, CodePoints.next(text, start));
        }

        @Pure
        public static long textIndexOf(String text, String part) {
            return textIndexOfFrom(text, part, 0);
        }

        @Pure
        public static long textIndexOfFrom(String text, String part, long from) {
            Cost.ofSearch(text, part);
            return CodePoints.index(text, text.indexOf(part, CodePoints.offset(text, from)));
        }

        @Pure
        public static long textLastIndexOf(String text, String part) {
            Cost.ofSearch(text, part);
            return CodePoints.index(text, text.lastIndexOf(part));
        }

        @Pure
        public static long textLastIndexOfFrom(String text, String part, long from) {
            Cost.ofSearch(text, part);
            return CodePoints.index(text, text.lastIndexOf(part, CodePoints.offset(text, from)));
        }

        @Pure
        public static String textLowerAscii(String text) {
            return Edits.changeCase(text, 'A', 'a');
        }

        @Pure
        public static String textUpperAscii(String text) {
            return Edits.changeCase(text, 'a', 'A');
        }

        @Pure
        public static String textReplace(String text, String part, String replacement) {
            return Edits.replace(text, part, replacement, -1);
        }

        @Pure
        public static String textReplaceUpTo(String text, String part, String replacement, long limit) {
            return Edits.replace(text, part, replacement, limit);
        }

        @Pure
        public static List<String> textSplit(String text, String separator) {
            return Edits.split(text, separator, -1);
        }

        @Pure
        public static List<String> textSplitUpTo(String text, String separator, long limit) {
            return Edits.split(text, separator, limit);
        }

        @Pure
        public static String textSubstringFrom(String text, long start) {
            return text.substring(CodePoints.offset(text, start));
        }

        @Pure
        public static String textSubstring(String text, long start, long end) {
            if (end < start) {
                throw Failures.of("a substring cannot start at " + start + " and end at " + end);
            }
            return text.substring(CodePoints.offset(text, start), CodePoints.offset(text, end));
        }

        @Pure
        public static String textTrim(String text) {
            return Edits.trim(text);
        }

        @Pure
        public static String textReverse(String text) {
            Cost.of(text.length());
            return new StringBuilder(text).reverse().toString();
        }

        @Pure
        public static String textJoin(List<String> texts) {
            return Edits.join(texts, "");
        }

        @Pure
        public static String textJoinWith(List<String> texts, String separator) {
            return Edits.join(texts, separator);
        }

        @Pure
        public static String textQuote(String text) {
            Cost.ofResult(2L * text.length() + 2);
            return QuotedLiterals.quote(text);
        }
    }
}
