package dev.symantics.numbers;

import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import java.util.Collections;
import java.util.List;

/**
 * What the standard language lacks for {@code Int}: division, math, bits, and conversion to and from text. The literals,
 * comparisons and other operators are the standard ones, or those of {@link CheckedSym}.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface IntSym<R> {
    /** The quotient, rounded toward zero. It fails if {@code b} is zero, and on overflow. */
    @Infix(symbol = "/", precedence = 7)
    Kind<R, Long> intDiv(Kind<R, Long> a, Kind<R, Long> b);

    /** The remainder, which has the sign of {@code a}. It fails if {@code b} is zero. */
    @Infix(symbol = "%", precedence = 7)
    Kind<R, Long> intRem(Kind<R, Long> a, Kind<R, Long> b);

    /** The absolute value. It fails on the least {@code Int}. */
    @Mixfix("math.abs($n)")
    Kind<R, Long> intAbs(Kind<R, Long> n);

    /** The sign: -1, 0 or 1. */
    @Mixfix("math.sign($n)")
    Kind<R, Long> intSign(Kind<R, Long> n);

    /** The square root, or NaN for a negative number. */
    @Mixfix("math.sqrt($n)")
    Kind<R, Double> intSqrt(Kind<R, Long> n);

    /** The greatest of one or more numbers. */
    @Mixfix(value = "math.greatest($numbers)", separator = ",")
    Kind<R, Long> intGreatest(List<Kind<R, Long>> numbers);

    /** The least of one or more numbers. */
    @Mixfix(value = "math.least($numbers)", separator = ",")
    Kind<R, Long> intLeast(List<Kind<R, Long>> numbers);

    /** The bits that are set in both. */
    @Mixfix("math.bitAnd($a, $b)")
    Kind<R, Long> intBitAnd(Kind<R, Long> a, Kind<R, Long> b);

    /** The bits that are set in either. */
    @Mixfix("math.bitOr($a, $b)")
    Kind<R, Long> intBitOr(Kind<R, Long> a, Kind<R, Long> b);

    /** The bits that are set in just one of the two. */
    @Mixfix("math.bitXor($a, $b)")
    Kind<R, Long> intBitXor(Kind<R, Long> a, Kind<R, Long> b);

    /** Every bit flipped. */
    @Mixfix("math.bitNot($n)")
    Kind<R, Long> intBitNot(Kind<R, Long> n);

    /** The bits moved left, with zeros coming in. It fails if {@code places} is negative. */
    @Mixfix("math.bitShiftLeft($n, $places)")
    Kind<R, Long> intBitShiftLeft(Kind<R, Long> n, Kind<R, Long> places);

    /** The bits moved right, with zeros coming in. It fails if {@code places} is negative. */
    @Mixfix("math.bitShiftRight($n, $places)")
    Kind<R, Long> intBitShiftRight(Kind<R, Long> n, Kind<R, Long> places);

    /** The same number. */
    @Mixfix("int($value)")
    Kind<R, Long> intToInt(Kind<R, Long> value);

    /** The number that a text spells in decimal digits, with an optional sign. It fails on any other text. */
    @Mixfix("int($value)")
    Kind<R, Long> textToInt(Kind<R, String> value);

    /** The number in decimal digits. */
    @Mixfix("string($value)")
    Kind<R, String> intToText(Kind<R, Long> value);

    /** What each form computes. Java code may call these too. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static long intDiv(long a, long b) {
            if (b == 0) {
                throw Failures.divisionByZero();
            }
            if (a == Long.MIN_VALUE && b == -1) {
                throw Failures.overflow(a, "/", b, "Int");
            }
            return a / b;
        }

        @Pure
        public static long intRem(long a, long b) {
            if (b == 0) {
                throw Failures.divisionByZero();
            }
            return a % b;
        }

        @Pure
        public static long intAbs(long n) {
            if (n == Long.MIN_VALUE) {
                throw Failures.outOfRange("math.abs(" + n + ")", "Int");
            }
            return Math.abs(n);
        }

        @Pure
        public static long intSign(long n) {
            return Long.signum(n);
        }

        @Pure
        public static double intSqrt(long n) {
            return Math.sqrt((double) n);
        }

        @Pure
        public static long intGreatest(List<Long> numbers) {
            if (numbers.isEmpty()) {
                throw Failures.noNumbers("math.greatest");
            }
            return Collections.max(numbers);
        }

        @Pure
        public static long intLeast(List<Long> numbers) {
            if (numbers.isEmpty()) {
                throw Failures.noNumbers("math.least");
            }
            return Collections.min(numbers);
        }

        @Pure
        public static long intBitAnd(long a, long b) {
            return a & b;
        }

        @Pure
        public static long intBitOr(long a, long b) {
            return a | b;
        }

        @Pure
        public static long intBitXor(long a, long b) {
            return a ^ b;
        }

        @Pure
        public static long intBitNot(long n) {
            return ~n;
        }

        @Pure
        public static long intBitShiftLeft(long n, long places) {
            return shiftsAllOut(places) ? 0 : n << places;
        }

        @Pure
        public static long intBitShiftRight(long n, long places) {
            return shiftsAllOut(places) ? 0 : n >>> places;
        }

        @Pure
        public static long intToInt(long value) {
            return value;
        }

        @Pure
        public static long textToInt(String value) {
            return Numerals.toInt(value);
        }

        @Pure
        public static String intToText(long value) {
            return Long.toString(value);
        }

        /** Java would shift by the count modulo 64. */
        private static boolean shiftsAllOut(long places) {
            if (places < 0) {
                throw Failures.of("cannot shift by " + places + " bits: the count must not be negative");
            }
            return places >= Long.SIZE;
        }
    }
}
