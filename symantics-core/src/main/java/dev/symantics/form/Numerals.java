package dev.symantics.form;

import static dev.symantics.form.StandardCodecs.refuse;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads numbers exactly, however they are spelled. Limits on digits and exponents keep any spelling quick to read. */
final class Numerals {
    /** Arithmetic on {@code 1e999999999} would take minutes, so digits and exponents are bounded. */
    private static final int MAX_DIGITS = 10_000;

    /** The largest exponent of an integer. Without it, a few characters could stand for kilobytes of digits. */
    private static final int MAX_IMPLIED_ZEROS = 400;

    private static final Pattern NUMERAL = Pattern.compile("[+-]?[0-9]++(\\.[0-9]++)?([eE][+-]?[0-9]++)?");

    private Numerals() {}

    /** A whole number that fits so many bits. {@code 8.0} and {@code 8e0} are 8. */
    static long integer(String text, int bits) {
        if (bits == Long.SIZE && isShortAndPlain(text)) {
            return Long.parseLong(text);
        }
        BigInteger value = whole(text);
        if (value.bitLength() >= bits) {
            long least = -1L << (bits - 1);
            throw refuse(text, "is outside the range of a " + bits + "-bit integer, " + least + " to " + ~least);
        }
        return value.longValue();
    }

    static BigInteger whole(String text) {
        BigDecimal value = decimal(text);
        if (value.scale() < -MAX_IMPLIED_ZEROS) {
            throw refuse(text, "has too large an exponent for an integer");
        }
        try {
            return value.toBigIntegerExact();
        } catch (ArithmeticException e) {
            throw refuse(text, "is not an integer");
        }
    }

    static BigDecimal decimal(String text) {
        if (!NUMERAL.matcher(text).matches()) {
            throw refuse(text, "is not a number");
        }
        if (text.length() > MAX_DIGITS) {
            throw tooLong(text);
        }
        try {
            BigDecimal value = new BigDecimal(text);
            if (Math.abs((long) value.scale()) > MAX_DIGITS) {
                throw tooLong(text);
            }
            return value;
        } catch (NumberFormatException exponentOverflows) {
            throw tooLong(text);
        }
    }

    static <T extends Number> T floating(String text, Function<String, T> parse) {
        if (Set.of("NaN", "Infinity", "-Infinity").contains(text)) {
            return parse.apply(text);
        }
        boolean zero = decimal(text).signum() == 0;
        T value = parse.apply(text);
        if (Double.isInfinite(value.doubleValue()) || (value.doubleValue() == 0 && !zero)) {
            throw refuse(text, "is outside the range of a " + value.getClass().getSimpleName());
        }
        return value;
    }

    private static boolean isShortAndPlain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        boolean plain = text.length() > start && text.length() <= 18;
        for (int i = start; plain && i < text.length(); i++) {
            plain = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return plain;
    }

    private static SymanticsException tooLong(String text) {
        return Problem.of(ProblemKind.LIMIT, Problem.quote(text) + " is past the number limit of 10,000 digits")
                .exception();
    }
}
