package dev.symantics.text;

/**
 * Counts text in code points, where Java counts UTF-16 units. In {@code "a😀b"} the {@code b} has the <i>index</i> 2 and
 * the <i>offset</i> 3. Rules see only indices.
 */
final class CodePoints {
    private CodePoints() {}

    static int count(String text) {
        Cost.of(text.length());
        return text.codePointCount(0, text.length());
    }

    /** The offset of an index, which may be that of the end. */
    static int offset(String text, long index) {
        int count = count(text);
        if (index < 0 || index > count) {
            throw Failures.of("the index " + index + " is outside a text of size " + count);
        }
        return count == text.length() ? (int) index : text.offsetByCodePoints(0, (int) index);
    }

    /** The index of what a search found, or -1 if it found nothing. */
    static long index(String text, int offset) {
        return offset < 0 ? -1 : text.codePointCount(0, offset);
    }

    /** The offset after the code point at an offset. */
    static int next(String text, int offset) {
        return offset + Character.charCount(text.codePointAt(offset));
    }

    /** {@link String#compareTo} would put U+1F600, whose units are D83D and DE00, before U+FFFD. */
    static int compare(String a, String b) {
        int shared = Math.min(a.length(), b.length());
        Cost.of(shared);
        for (int at = 0; at < shared; at++) {
            if (a.charAt(at) != b.charAt(at)) {
                return Integer.compare(a.codePointAt(at), b.codePointAt(at));
            }
        }
        return Integer.compare(a.length(), b.length());
    }
}
