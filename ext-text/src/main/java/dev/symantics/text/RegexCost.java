package dev.symantics.text;

import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Measures a pattern before RE2/J sees it. RE2/J matches in linear time, but puts no bound on compiling: it writes each
 * counted repetition out, so the 24 characters of <code>((a{1000}){1000}){1000}</code> become a billion instructions.
 *
 * <p>One pass adds up a weight. A character or a class weighs 1, and a repetition multiplies the weight of what it
 * repeats. Groups, choices and anchors weigh more, since RE2/J recurses through them on the caller's stack. So {@code
 * (ab){3}} weighs 3 * (2 + 48). A malformed pattern gets some weight too, and RE2/J then says what is wrong with it.
 */
final class RegexCost {
    private static final int MAX_WEIGHT = 32_000;
    private static final int MAX_NESTING = 100;
    private static final int MAX_LENGTH = 10_000;

    /** RE2/J parses some long patterns in quadratic time. So many pairs of characters are one step. */
    private static final int PAIRS_PER_STEP = 512;

    private static final int BRANCH = 16;
    private static final int GROUP = 3 * BRANCH;
    private static final int UNICODE_CLASS = 256;

    /** RE2/J never ends its search for the other cases of these Cyrillic letters, which are newer than its tables. */
    private static final int FIRST_UNFOLDABLE = 0x1C80;

    private static final int LAST_UNFOLDABLE = 0x1C88;

    /** No character after this one has another case in RE2/J's tables. */
    private static final int LAST_WITH_CASE = 0x1044F;

    private static final Pattern IGNORE_CASE = Pattern.compile("\\(\\?[msU]*+i");
    private static final Pattern FLAGS = Pattern.compile("\\(\\?[imsU-]*+\\)");
    private static final Pattern COUNT = Pattern.compile("\\{(0|[1-9][0-9]{0,8})(,(0|[1-9][0-9]{0,8})?)?}");
    private static final Pattern NAMED_CLASS =
            Pattern.compile("\\[:\\^?[a-z]++:]|\\\\[dDsSwW]|\\\\[pP](\\{[^{}]*+}|.)");
    private static final Pattern HEX_ESCAPE = Pattern.compile("\\\\x(?:\\{0*(\\p{XDigit}{1,6})}|\\p{XDigit}{2})");

    private final String pattern;
    private final boolean mayIgnoreCase;
    private int at;

    /** The weight of each group that is still open, as it was when the next one opened. */
    private final Deque<Long> outer = new ArrayDeque<>();

    /** The weight of the innermost open group so far, and of its last item, which a repetition would apply to. */
    private long group;

    private long last;

    /** Steps for building classes. A repetition shares its class, so these are not multiplied. */
    private long classes;

    private RegexCost(String pattern) {
        this.pattern = pattern;
        this.mayIgnoreCase = IGNORE_CASE.matcher(pattern).find();
    }

    /**
     * About how many steps it takes to compile a pattern, which also bounds the memory that it will hold.
     *
     * @throws SymanticsException if the pattern is too large, or one that RE2/J would never finish compiling
     */
    static long of(String pattern) {
        if (pattern.length() > MAX_LENGTH) {
            throw refuse(pattern, "is longer than 10,000 characters");
        }
        return new RegexCost(pattern).measure();
    }

    private long measure() {
        while (at < pattern.length()) {
            item();
            if (group > MAX_WEIGHT) {
                throw refuse(pattern, "is too large, with its repetitions written out");
            }
            if (outer.size() > MAX_NESTING) {
                throw refuse(pattern, "nests more than 100 groups");
            }
        }
        long length = pattern.length();
        return length + length * length / PAIRS_PER_STEP + group + classes;
    }

    private void item() {
        if (match(FLAGS) != null) {
            return; // This is no item, so a repetition after it applies to what came before it.
        }
        if (skip("(")) {
            outer.push(group);
            group = 0;
            last = 0;
            skip("?");
        } else if (!outer.isEmpty() && skip(")")) {
            long inner = group;
            group = outer.pop();
            add(inner + GROUP);
        } else if (skip("*") || skip("+") || skip("?")) {
            repeat(1, 1);
        } else if (skip("|")) {
            add(BRANCH);
        } else if (skip("^") || skip("$") || skip("\\b") || skip("\\B") || skip("\\A") || skip("\\z")) {
            add(BRANCH);
        } else if (skip("[")) {
            bracketedClass();
        } else if (skip("\\Q")) {
            quotedText();
        } else if (!count()) {
            if (!namedClass()) {
                int c = character();
                range(c, c);
            }
            add(1);
        }
    }

    /** Reads a counted repetition, if one is next. */
    private boolean count() {
        Matcher count = match(COUNT);
        if (count == null) {
            return false;
        }
        long least = Long.parseLong(count.group(1));
        long most = count.group(3) == null ? least : Long.parseLong(count.group(3));
        repeat(Math.max(1, most), count.group(2) == null ? 0 : Math.max(1, most - least));
        return true;
    }

    private void bracketedClass() {
        skip("^");
        do { // The first character belongs to the class even if it is a bracket.
            if (at < pattern.length() && !namedClass()) {
                int low = character();
                boolean isRange = !pattern.startsWith("-]", at) && skip("-") && at < pattern.length();
                range(low, isRange ? character() : low);
            }
        } while (at < pattern.length() && !skip("]"));
        add(1);
    }

    private void quotedText() {
        while (at < pattern.length() && !skip("\\E")) {
            int c = codePoint();
            range(c, c);
            add(1);
        }
    }

    private boolean namedClass() {
        Matcher name = match(NAMED_CLASS);
        if (name != null && name.group(1) != null) {
            classes += UNICODE_CLASS;
        }
        return name != null;
    }

    /** Reads one character. Of an escape, only a value beyond Latin-1 matters here, and that needs braces. */
    private int character() {
        Matcher hex = match(HEX_ESCAPE);
        if (hex != null) {
            return hex.group(1) == null ? 0x80 : Integer.parseInt(hex.group(1), 16);
        }
        int c = codePoint();
        return c == '\\' && at < pattern.length() ? codePoint() : c;
    }

    /** To ignore case in a range, RE2/J visits each character of it. */
    private void range(int low, int high) {
        if (!mayIgnoreCase) {
            return;
        }
        if (low <= LAST_UNFOLDABLE && high >= FIRST_UNFOLDABLE) {
            throw refuse(pattern, "cannot both ignore case and hold a character from U+1C80 to U+1C88");
        }
        classes += Math.max(0, Math.min(high, LAST_WITH_CASE) - low);
    }

    private void add(long weight) {
        last = weight;
        group += weight;
    }

    private void repeat(long copies, long optional) {
        group -= last;
        add(last * copies + BRANCH * optional);
    }

    private int codePoint() {
        int c = pattern.codePointAt(at);
        at += Character.charCount(c);
        return c;
    }

    private boolean skip(String expected) {
        boolean found = pattern.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    private @Nullable Matcher match(Pattern expected) {
        Matcher matcher = expected.matcher(pattern).region(at, pattern.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }

    private static SymanticsException refuse(String pattern, String reason) {
        return Failures.of("the pattern " + Problem.quote(pattern) + " " + reason);
    }
}
