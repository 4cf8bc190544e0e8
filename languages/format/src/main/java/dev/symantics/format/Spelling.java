package dev.symantics.format;

import java.time.DateTimeException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How the value of a field is spelled.
 *
 * @param name what a problem calls it
 * @param show the text that is printed, padding included
 * @param syntax the texts that are read, without padding
 * @param value the value of such a text; throws if it has none, as when a number is too large
 * @param inRange turns the name into what a problem says was expected, if {@code value} throws
 * @param width the least length
 * @param unpad takes the padding from a text of just that length
 */
record Spelling<X>(
        String name,
        Function<X, String> show,
        Pattern syntax,
        Function<String, X> value,
        UnaryOperator<String> inRange,
        int width,
        UnaryOperator<String> unpad) {
    static final UnaryOperator<String> IN_64_BITS = name -> name + " that fits in 64 bits";

    static final Spelling<Long> INTEGER =
            of("an integer", String::valueOf, "[-+]?[0-9]{1,40}", Long::valueOf, IN_64_BITS);

    // A dot would match a whole surrogate pair, which is two chars.
    static final Spelling<Character> CHARACTER =
            of("a character", String::valueOf, "[\\x{0}-\\x{FFFF}]", text -> text.charAt(0), name -> name);

    static final Spelling<String> TEXT = of("text", text -> text, "(?s).*", text -> text, name -> name);

    static <X> Spelling<X> of(
            String name,
            Function<X, String> show,
            String syntax,
            Function<String, X> value,
            UnaryOperator<String> inRange) {
        return new Spelling<>(name, show, Pattern.compile(syntax), value, inRange, 0, text -> text);
    }

    /** Whether this is {@link #TEXT}, padded or not, so that every text of enough length has a value. */
    boolean readsAnyText() {
        return syntax.equals(TEXT.syntax);
    }

    /**
     * An offset that this field cannot end after. The first match of a pattern such as {@code a|ab} is not its longest,
     * so the piece of text is doubled until it fails to match for a reason other than being too short.
     */
    @SuppressWarnings("JdkObsolete") // Only hitEnd tells whether a longer text could match.
    int furthestEnd(String text, int at) {
        Matcher matcher = syntax.matcher(text);
        int available = text.length() - at;
        long length = 1;
        while (length < available && (matcher.region(at, at + (int) length).matches() || matcher.hitEnd())) {
            length *= 2;
        }
        return at + (int) Math.min(available, Math.max(width, length));
    }

    /** The value that the input spells between two offsets, if any. */
    Optional<X> read(Input in, int from, int to) {
        String text = in.text().substring(from, to);
        String bare = text.length() == width ? unpad.apply(text) : text;
        if (!syntax.matcher(bare).matches()) {
            return Optional.empty();
        }
        Optional<X> read;
        try {
            read = Optional.ofNullable(value.apply(bare));
        } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
            return in.expected(from, to, () -> inRange.apply(name));
        }
        return read.filter(x -> !in.isExact() || text.equals(show.apply(x)));
    }
}
