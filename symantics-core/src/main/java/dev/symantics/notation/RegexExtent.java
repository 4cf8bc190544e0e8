package dev.symantics.notation;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a token by a regular expression. */
final class RegexExtent implements Token.Extent {
    private static final int ASCII = 128;

    private final Pattern pattern;

    /** Every token is tried at every word and sign of a text, and most can be ruled out by the first character. */
    private final BitSet cannotStart = new BitSet(ASCII);

    @SuppressWarnings("JdkObsolete") // hitEnd is the one way to ask whether a longer text might match
    RegexExtent(String regex) {
        this.pattern = Pattern.compile(regex);
        for (char first = 0; first < ASCII; first++) {
            Matcher matcher = pattern.matcher(String.valueOf(first));
            cannotStart.set(first, !matcher.lookingAt() && !matcher.hitEnd());
        }
    }

    @Override
    public int end(String text, int start) {
        if (start == text.length() || cannotStart.get(text.charAt(start))) {
            return start;
        }
        Matcher matcher = pattern.matcher(text).region(start, text.length());
        return matcher.lookingAt() ? matcher.end() : start;
    }
}
