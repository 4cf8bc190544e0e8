package dev.symantics.serialize.internal;

import java.util.stream.IntStream;

/** The characters that a word processor puts in place of plain ones, and what to say about them. */
public final class Typography {
    public static final String CURLY_QUOTE = "this is a curly quote: write a straight one, \"";
    public static final String DASH = "this is a typographic dash: write a plain minus sign, -";
    public static final String UNCLOSED = "this string is not closed on its line";

    private Typography() {}

    public static boolean isCurlyQuote(int c) {
        return (c >= '\u2018' && c <= '\u201F') || c == '\u00AB' || c == '\u00BB';
    }

    /** The offset of the first curly quote between two offsets, or -1. */
    public static int curlyQuoteIn(String text, int from, int to) {
        return IntStream.range(from, to)
                .filter(i -> isCurlyQuote(text.charAt(i)))
                .findFirst()
                .orElse(-1);
    }

    public static boolean isDash(int c) {
        return (c >= '\u2010' && c <= '\u2015') || c == '\u2212';
    }
}
