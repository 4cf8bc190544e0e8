package dev.symantics.decimal;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Reading, dividing and rounding decimals, within the bounds of {@link Digits}. */
final class Decimals {
    /** A literal has no sign, and no point at its end. */
    static final String LITERAL = "(?:[0-9]++(?:\\.[0-9]++)?|\\.[0-9]++)(?:[eE][+-]?[0-9]++)?";

    private static final Pattern SIGNED = Pattern.compile("[+-]?" + LITERAL);

    /** Room in a text for its sign, point and exponent. */
    private static final int PUNCTUATION = 16;

    private Decimals() {}

    static BigDecimal parse(String text) {
        Limits.charge(text.length());
        if (!SIGNED.matcher(text).matches()) {
            throw Digits.failure("cannot convert " + Problem.quote(text) + " to a decimal");
        }
        if (text.length() > Digits.MAX + PUNCTUATION) {
            throw Digits.tooMany();
        }
        Digits.charge(text.length());
        try {
            return Digits.bounded(new BigDecimal(text));
        } catch (NumberFormatException exponentOverflows) {
            throw Digits.tooMany();
        }
    }

    static BigDecimal readLiteral(String token) {
        try {
            return parse(token);
        } catch (SymanticsException e) {
            throw e.kind() == ProblemKind.FAILURE
                    ? Problem.of(ProblemKind.LITERAL, e.problem().message()).exception()
                    : e;
        }
    }

    /**
     * The exact quotient if it ends, or else 34 digits of it. Java's exact division says that it does not end by an
     * exception, which is slow. But a quotient that ends has fewer than four more digits than the dividend for each digit
     * of the divisor, the worst being a power of two. So dividing to that many and multiplying back tells.
     */
    static BigDecimal divide(BigDecimal a, BigDecimal b) {
        requireDivisor(b);
        Digits.charge(a, b);
        MathContext stated = MathContext.DECIMAL128;
        int enough = a.precision() + 4 * b.precision();
        if (enough > stated.getPrecision()) {
            Digits.charge(enough);
            BigDecimal quotient = a.divide(b, new MathContext(enough, RoundingMode.DOWN));
            if (quotient.multiply(b).compareTo(a) == 0) {
                return withoutExponent(quotient);
            }
        }
        return withoutExponent(a.divide(b, stated));
    }

    /** The quotient, rounded once to so many places. */
    static BigDecimal divide(BigDecimal a, BigDecimal b, long places, RoundingMode mode) {
        requireDivisor(b);
        if (places < -Digits.MAX || places > Digits.MAX) {
            throw Digits.failure("cannot round to " + places + " places: a decimal may have at most 10,000 digits");
        }
        Digits.charge(a, b);
        Digits.charge(Math.abs(places));
        try {
            return withoutExponent(a.divide(b, (int) places, mode));
        } catch (ArithmeticException e) {
            throw Digits.failure("the result needs rounding to have " + places + " places, and the mode is " + mode);
        }
    }

    static BigDecimal round(BigDecimal n, long places, RoundingMode mode) {
        return divide(n, BigDecimal.ONE, places, mode);
    }

    static void requireDivisor(BigDecimal b) {
        if (b.signum() == 0) {
            throw Digits.failure("division by zero");
        }
    }

    /** Java gives {@code 1E+3} for 100 / 0.1, where a host expects 1000. */
    static BigDecimal withoutExponent(BigDecimal n) {
        return Digits.bounded(n).scale() < 0 ? Digits.charged(n).setScale(0, RoundingMode.UNNECESSARY) : n;
    }
}
