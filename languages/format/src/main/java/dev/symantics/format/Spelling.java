package dev.symantics.format;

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
 * @param syntax the texts that are read, without padding; their length is bounded, so a field has few to try
 * @param value the value of such a text; throws {@link NumberFormatException} if it is out of range
 * @param width the least length
 * @param unpad takes the padding from a text of just that length
 */
record Spelling<X>(
        String name,
        Function<X, String> show,
        Pattern syntax,
        Function<String, X> value,
        int width,
        UnaryOperator<String> unpad) {
    static final Spelling<Long> INTEGER = of("an integer", String::valueOf, "[-+]?[0-9]{1,40}", Long::valueOf);

    // A dot would match a whole surrogate pair, which is two chars.
    static final Spelling<Character> CHARACTER =
            of("a character", String::valueOf, "[\\x{0}-\\x{FFFF}]", text -> text.charAt(0));

    static <X> Spelling<X> of(String name, Function<X, String> show, String syntax, Function<String, X> value) {
        return new Spelling<>(name, show, Pattern.compile(syntax), value, 1, text -> text);
    }

    /** Where the longest text that might be this field ends. */
    int longest(String text, int at) {
        Matcher matcher = syntax.matcher(text).region(at, text.length());
        return Math.min(text.length(), Math.max(at + width, matcher.lookingAt() ? matcher.end() : at));
    }

    /** The value that the input spells between two offsets, if any. */
    Optional<X> read(Input in, int from, int to) {
        String text = in.text().substring(from, to);
        String bare = text.length() == width ? unpad.apply(text) : text;
        if (!syntax.matcher(bare).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(value.apply(bare)).filter(x -> !in.isExact() || text.equals(show.apply(x)));
        } catch (NumberFormatException e) {
            return in.expected(from, to, () -> name + " that fits in 64 bits");
        }
    }
}
