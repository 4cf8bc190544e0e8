package dev.symantics.text;

import dev.symantics.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The functions on text that take more than a line or two. */
final class Edits {
    private Edits() {}

    /** Replaces at most so many occurrences, or all for a negative limit. It measures the result before making it. */
    static String replace(String text, String part, String replacement, long limit) {
        Cost.ofSearch(text, part);
        long count = 0;
        for (int at = text.indexOf(part); at >= 0 && count != limit; at = findAfter(text, part, at)) {
            count++;
        }
        if (count == 0) {
            return text;
        }
        StringBuilder out =
                new StringBuilder(Cost.ofResult(text.length() + count * (replacement.length() - part.length())));
        int copied = 0;
        for (int at = text.indexOf(part); count > 0; count--, at = findAfter(text, part, at)) {
            out.append(text, copied, at).append(replacement);
            copied = at + part.length();
        }
        return out.append(text, copied, text.length()).toString();
    }

    /** Splits into at most so many pieces, or into all for a negative limit. */
    static List<String> split(String text, String separator, long limit) {
        if (limit == 0 || (text.isEmpty() && separator.isEmpty())) {
            return List.of();
        }
        Cost.ofSearch(text, separator);
        List<String> pieces = new ArrayList<>();
        int start = 0;
        while (pieces.size() + 1 != limit) {
            int end = separator.isEmpty() ? CodePoints.next(text, start) : text.indexOf(separator, start);
            if (end < 0 || end == text.length()) {
                break;
            }
            Limits.charge(Cost.PER_STRING);
            pieces.add(text.substring(start, end));
            start = end + separator.length();
        }
        pieces.add(text.substring(start));
        return Collections.unmodifiableList(pieces);
    }

    static String join(List<String> texts, String separator) {
        Cost.of(texts.size());
        long length = (long) separator.length() * Math.max(0, texts.size() - 1);
        for (String text : texts) {
            length += text.length();
        }
        Cost.ofResult(length);
        return String.join(separator, texts);
    }

    /** Moves the 26 letters from one start to another: from {@code 'A'} to {@code 'a'} gives lower case. */
    static String changeCase(String text, char from, char to) {
        Cost.of(text.length());
        char[] units = text.toCharArray();
        for (int at = 0; at < units.length; at++) {
            int letter = units[at] - from;
            if (letter >= 0 && letter <= 'z' - 'a') {
                units[at] = (char) (to + letter);
            }
        }
        return new String(units);
    }

    static String trim(String text) {
        Cost.of(text.length());
        int start = 0;
        int end = text.length();
        while (start < end && isWhiteSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isWhiteSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Unicode's White_Space. {@link Character#isWhitespace} leaves out the spaces that do not break, and adds others. */
    private static boolean isWhiteSpace(char c) {
        return Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == 0x85;
    }

    /** The occurrence after the one at an offset, or -1. The empty text occurs before each code point, and at the end. */
    private static int findAfter(String text, String part, int offset) {
        if (part.isEmpty()) {
            return offset == text.length() ? -1 : CodePoints.next(text, offset);
        }
        return text.indexOf(part, offset + part.length());
    }
}
