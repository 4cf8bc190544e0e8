package dev.symantics.text;

import dev.symantics.Limits;

/** Charges a run for work on text and bytes, at about one step for each character. */
final class Cost {
    /** Most texts are short, and counting would take longer than the work. Up to this length, the form's step covers it. */
    private static final int FREE = 64;

    /** How many characters of a search count as one step. */
    private static final int COMPARED_PER_STEP = 32;

    /** What a string costs in memory beyond its characters. */
    static final int PER_STRING = 16;

    private Cost() {}

    static void of(long characters) {
        if (characters > FREE) {
            Limits.charge(characters);
        }
    }

    /** Charges for making a text or bytes of a length, which must be one that Java can hold. */
    static int ofResult(long length) {
        of(length);
        if (length > Integer.MAX_VALUE / 2) {
            throw Failures.of("the result would be too long: " + length + " characters or bytes");
        }
        return (int) length;
    }

    /** Java's search may compare the whole part at each place in the text. */
    static void ofSearch(String text, String part) {
        of(text.length() * (1L + Math.min(part.length(), text.length()) / COMPARED_PER_STEP));
    }
}
