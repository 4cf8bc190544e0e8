package dev.symantics.collections;

import dev.symantics.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Compares numbers of different classes by value. A class that is not known here is read from its {@code toString}. */
final class Numbers {
    /** Rescaling a decimal takes time that grows as the square of its length; this many squared bits make a step. */
    private static final long SQUARED_BITS_A_STEP = 4_096;

    private Numbers() {}

    static boolean isNaN(Object value) {
        return isFloating(value) && Double.isNaN(((Number) value).doubleValue());
    }

    /** Whether a value is of a class whose {@code equals} parts equal numbers: 0.3 from 0.30, or 0.0 from -0.0. */
    static boolean isFractional(Object value) {
        return value instanceof BigDecimal || isFloating(value);
    }

    /** Orders two numbers, neither of which is NaN. */
    static int compare(Number a, Number b) {
        if (isSmallWhole(a) && isSmallWhole(b)) {
            return Long.compare(a.longValue(), b.longValue());
        }
        if (isInfinite(a) || isInfinite(b)) {
            return Double.compare(isInfinite(a) ? a.doubleValue() : 0, isInfinite(b) ? b.doubleValue() : 0);
        }
        if ((isFloating(a) || isFloating(b)) && !(a instanceof BigDecimal || b instanceof BigDecimal)) {
            // Adding zero turns -0.0 into 0.0, which Double.compare would tell apart.
            return Double.compare(a.doubleValue() + 0.0, b.doubleValue() + 0.0);
        }
        return decimal(a).compareTo(decimal(b));
    }

    /** One object for all the ways to write a number, to stand for it in a hash table. */
    static Object canonical(Number number) {
        if (isSmallWhole(number)) {
            return number.longValue();
        }
        if (isNaN(number) || isInfinite(number)) {
            return number.doubleValue();
        }
        boolean wholeDouble = isFloating(number) && number.doubleValue() % 1 == 0;
        BigDecimal exact = wholeDouble ? new BigDecimal(number.doubleValue()) : decimal(number);
        long nearest = exact.longValue();
        return exact.compareTo(BigDecimal.valueOf(nearest)) == 0 ? (Object) nearest : exact.stripTrailingZeros();
    }

    private static BigDecimal decimal(Number number) {
        BigDecimal decimal = switch (number) {
            case BigDecimal same -> same;
            case BigInteger whole -> new BigDecimal(whole);
            default -> new BigDecimal(number.toString());
        };
        long bits = decimal.unscaledValue().bitLength();
        Limits.charge(bits * bits / SQUARED_BITS_A_STEP);
        return decimal;
    }

    private static boolean isSmallWhole(Number number) {
        return number instanceof Long || number instanceof Integer || number instanceof Short || number instanceof Byte;
    }

    private static boolean isFloating(Object value) {
        return value instanceof Double || value instanceof Float;
    }

    private static boolean isInfinite(Number number) {
        return isFloating(number) && Double.isInfinite(number.doubleValue());
    }
}
