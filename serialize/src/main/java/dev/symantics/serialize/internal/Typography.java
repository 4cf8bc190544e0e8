package dev.symantics.serialize.internal;

/** The characters that a word processor puts in place of plain ones, and what to say about them. */
public final class Typography {
    public static final String CURLY_QUOTE = "this is a curly quote: write a straight one, \"";
    public static final String DASH = "this is a typographic dash: write a plain minus sign, -";

    private Typography() {}

    public static boolean isCurlyQuote(int c) {
        return (c >= '\u2018' && c <= '\u201F') || c == '\u00AB' || c == '\u00BB';
    }

    public static boolean isDash(int c) {
        return (c >= '\u2010' && c <= '\u2015') || c == '\u2212';
    }
}
