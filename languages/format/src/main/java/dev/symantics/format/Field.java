package dev.symantics.format;

import dev.symantics.Problem;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A kind of field, for {@link OpenFormatSym#field}: all that the interpreters need to print it, scan it and show it in
 * C. It is immutable and safe to share.
 *
 * {@snippet :
 * Field<Long> hex = Field.of(
 *         "a hexadecimal number", "%x", "[0-9a-f]{1,16}", Long::toHexString, text -> Long.parseUnsignedLong(text, 16));
 * }
 *
 * @param <X> the type of its value
 */
public final class Field<X> {
    static final Field<String> TEXT = new Field<>(Spelling.TEXT, "%s");

    private static final Pattern WITHOUT_WIDTH = Pattern.compile("%[.a-zA-Z].*");

    private final Spelling<X> spelling;
    private final String conversion;

    private Field(Spelling<X> spelling, String conversion) {
        this.spelling = spelling;
        this.conversion = conversion;
    }

    /**
     * A new kind of field. A scan tries many pieces of its input, so the two functions must have no effects.
     *
     * @param name what a failed scan says that it expected
     * @param conversion what stands for the field in the C format string
     * @param regex matches the texts that may be read. A scan may try each length that it allows, so bound that length
     *     if the input may be long.
     * @param read gives the value of such a text. If it has none, as the 30th of February has none, it throws an
     *     {@link IllegalArgumentException}, an {@link ArithmeticException} or a {@link java.time.DateTimeException}.
     */
    public static <X> Field<X> of(
            String name, String conversion, String regex, Function<X, String> print, Function<String, X> read) {
        return new Field<>(Spelling.of(name, print, regex, read, UnaryOperator.identity()), conversion);
    }

    /**
     * This field, padded with spaces: {@code %x} becomes {@code %5x} or {@code %-5x}.
     *
     * @throws IllegalArgumentException if the conversion has a flag or a width already
     */
    public Field<X> padded(Width.Spaces width) {
        if (!WITHOUT_WIDTH.matcher(conversion).matches()) {
            throw new IllegalArgumentException("a width cannot be added to the field " + Problem.quote(conversion));
        }
        return new Field<>(
                Padding.around(spelling, width), "%" + Padding.flagAndWidth(width) + conversion.substring(1));
    }

    /** What a failed scan says that it expected. */
    public String name() {
        return spelling.name();
    }

    /** The text of a value. */
    public String print(X value) {
        return spelling.show().apply(value);
    }

    /** The value that the whole of a text spells, if any. */
    public Optional<X> read(String text) {
        return text.length() < spelling.width()
                ? Optional.empty()
                : spelling.read(new Input(text, false), 0, text.length());
    }

    Spelling<X> spelling() {
        return spelling;
    }

    /** The conversion in C, such as {@code %x}. */
    @Override
    public String toString() {
        return conversion;
    }
}
