package dev.symantics.numbers;

import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Prefix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.notation.Token;
import java.util.List;

/**
 * IEEE 754 doubles, written with a point or an exponent: {@code 1.5}, {@code .5}, {@code 1e3}. Their arithmetic
 * never fails: it gives an infinity or NaN. Every comparison with NaN is false, but for {@code !=}.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface DoubleSym<R> {
    /** A literal in text. */
    Token<Double> DOUBLE_TOKEN =
            Token.of(Double.class, Numerals.DOUBLE_LITERAL, Numerals::writeDoubleLiteral, Numerals::readDoubleLiteral);

    /** A double, such as {@code 1.5} or {@code 6.02e23}. */
    @Bare
    Kind<R, Double> doubleLit(double value);

    /** The sum. */
    @Infix(symbol = "+", precedence = 6)
    Kind<R, Double> doubleAdd(Kind<R, Double> a, Kind<R, Double> b);

    /** The difference. */
    @Infix(symbol = "-", precedence = 6)
    Kind<R, Double> doubleSub(Kind<R, Double> a, Kind<R, Double> b);

    /** The product. */
    @Infix(symbol = "*", precedence = 7)
    Kind<R, Double> doubleMul(Kind<R, Double> a, Kind<R, Double> b);

    /** The quotient. Dividing by zero gives an infinity, or NaN. */
    @Infix(symbol = "/", precedence = 7)
    Kind<R, Double> doubleDiv(Kind<R, Double> a, Kind<R, Double> b);

    /** The negation. */
    @Prefix(symbol = "-")
    Kind<R, Double> doubleNeg(Kind<R, Double> a);

    /** Whether {@code a} is less than {@code b}. */
    @Infix(symbol = "<", precedence = 4)
    Kind<R, Boolean> doubleLt(Kind<R, Double> a, Kind<R, Double> b);

    /** Whether {@code a} is at most {@code b}. */
    @Infix(symbol = "<=", precedence = 4)
    Kind<R, Boolean> doubleLeq(Kind<R, Double> a, Kind<R, Double> b);

    /** Whether {@code a} is greater than {@code b}. */
    @Infix(symbol = ">", precedence = 4)
    Kind<R, Boolean> doubleGt(Kind<R, Double> a, Kind<R, Double> b);

    /** Whether {@code a} is at least {@code b}. */
    @Infix(symbol = ">=", precedence = 4)
    Kind<R, Boolean> doubleGeq(Kind<R, Double> a, Kind<R, Double> b);

    /** Whether the two are the same number. The two zeros are, and NaN equals nothing. */
    @Infix(symbol = "==", precedence = 4)
    Kind<R, Boolean> doubleEq(Kind<R, Double> a, Kind<R, Double> b);

    /** Whether the two are different numbers. */
    @Infix(symbol = "!=", precedence = 4)
    Kind<R, Boolean> doubleNeq(Kind<R, Double> a, Kind<R, Double> b);

    /** The absolute value. */
    @Mixfix("math.abs($n)")
    Kind<R, Double> doubleAbs(Kind<R, Double> n);

    /** The sign: -1.0, 0.0 or 1.0; or NaN for NaN. */
    @Mixfix("math.sign($n)")
    Kind<R, Double> doubleSign(Kind<R, Double> n);

    /** The square root, or NaN for a negative number. */
    @Mixfix("math.sqrt($n)")
    Kind<R, Double> doubleSqrt(Kind<R, Double> n);

    /** The nearest whole number at or above it. */
    @Mixfix("math.ceil($n)")
    Kind<R, Double> doubleCeil(Kind<R, Double> n);

    /** The nearest whole number at or below it. */
    @Mixfix("math.floor($n)")
    Kind<R, Double> doubleFloor(Kind<R, Double> n);

    /** The nearest whole number. A half goes away from zero. */
    @Mixfix("math.round($n)")
    Kind<R, Double> doubleRound(Kind<R, Double> n);

    /** The number without its fraction. */
    @Mixfix("math.trunc($n)")
    Kind<R, Double> doubleTrunc(Kind<R, Double> n);

    /** Whether it is NaN, as {@code 0.0 / 0.0} is. */
    @Mixfix("math.isNaN($n)")
    Kind<R, Boolean> doubleIsNaN(Kind<R, Double> n);

    /** Whether it is one of the two infinities. */
    @Mixfix("math.isInf($n)")
    Kind<R, Boolean> doubleIsInf(Kind<R, Double> n);

    /** Whether it is neither NaN nor an infinity. */
    @Mixfix("math.isFinite($n)")
    Kind<R, Boolean> doubleIsFinite(Kind<R, Double> n);

    /** The greatest of one or more numbers. It is NaN if any is. */
    @Mixfix(value = "math.greatest($numbers)", separator = ",")
    Kind<R, Double> doubleGreatest(List<Kind<R, Double>> numbers);

    /** The least of one or more numbers. It is NaN if any is. */
    @Mixfix(value = "math.least($numbers)", separator = ",")
    Kind<R, Double> doubleLeast(List<Kind<R, Double>> numbers);

    /** The same number. */
    @Mixfix("double($value)")
    Kind<R, Double> doubleToDouble(Kind<R, Double> value);

    /** The nearest {@code Double}. */
    @Mixfix("double($value)")
    Kind<R, Double> intToDouble(Kind<R, Long> value);

    /**
     * The number that a text spells, such as {@code "-1.5e3"}, {@code "Infinity"} or {@code "NaN"}. It fails on any
     * other text.
     */
    @Mixfix("double($value)")
    Kind<R, Double> textToDouble(Kind<R, String> value);

    /** The number without its fraction. It fails on NaN, and at or beyond either end of the range of {@code Int}. */
    @Mixfix("int($value)")
    Kind<R, Long> doubleToInt(Kind<R, Double> value);

    /** The shortest text that reads back as the number: {@code "0.1"}, {@code "1.0E10"}. */
    @Mixfix("string($value)")
    Kind<R, String> doubleToText(Kind<R, Double> value);

    /** What each form computes. Java code may call these too. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static double doubleLit(double value) {
            return value;
        }

        @Pure
        public static double doubleAdd(double a, double b) {
            return a + b;
        }

        @Pure
        public static double doubleSub(double a, double b) {
            return a - b;
        }

        @Pure
        public static double doubleMul(double a, double b) {
            return a * b;
        }

        @Pure
        public static double doubleDiv(double a, double b) {
            return a / b;
        }

        @Pure
        public static double doubleNeg(double a) {
            return -a;
        }

        @Pure
        public static boolean doubleLt(double a, double b) {
            return a < b;
        }

        @Pure
        public static boolean doubleLeq(double a, double b) {
            return a <= b;
        }

        @Pure
        public static boolean doubleGt(double a, double b) {
            return a > b;
        }

        @Pure
        public static boolean doubleGeq(double a, double b) {
            return a >= b;
        }

        @Pure
        public static boolean doubleEq(double a, double b) {
            return a == b;
        }

        @Pure
        public static boolean doubleNeq(double a, double b) {
            return a != b;
        }

        @Pure
        public static double doubleAbs(double n) {
            return Math.abs(n);
        }

        @Pure
        public static double doubleSign(double n) {
            return n == 0 ? 0.0 : Math.signum(n);
        }

        @Pure
        public static double doubleSqrt(double n) {
            return Math.sqrt(n);
        }

        @Pure
        public static double doubleCeil(double n) {
            return Math.ceil(n);
        }

        @Pure
        public static double doubleFloor(double n) {
            return Math.floor(n);
        }

        @Pure
        public static double doubleRound(double n) {
            double whole = doubleTrunc(n);
            return Math.abs(n - whole) >= 0.5 ? whole + Math.signum(n) : whole;
        }

        @Pure
        public static double doubleTrunc(double n) {
            return n < 0 ? Math.ceil(n) : Math.floor(n);
        }

        @Pure
        public static boolean doubleIsNaN(double n) {
            return Double.isNaN(n);
        }

        @Pure
        public static boolean doubleIsInf(double n) {
            return Double.isInfinite(n);
        }

        @Pure
        public static boolean doubleIsFinite(double n) {
            return Double.isFinite(n);
        }

        @Pure
        public static double doubleGreatest(List<Double> numbers) {
            if (numbers.isEmpty()) {
                throw Failures.noNumbers("math.greatest");
            }
            return numbers.stream().reduce(Math::max).orElseThrow();
        }

        @Pure
        public static double doubleLeast(List<Double> numbers) {
            if (numbers.isEmpty()) {
                throw Failures.noNumbers("math.least");
            }
            return numbers.stream().reduce(Math::min).orElseThrow();
        }

        @Pure
        public static double doubleToDouble(double value) {
            return value;
        }

        @Pure
        public static double intToDouble(long value) {
            return (double) value;
        }

        @Pure
        public static double textToDouble(String value) {
            return Numerals.toDouble(value);
        }

        @Pure
        public static long doubleToInt(double value) {
            if (Double.isNaN(value) || Math.abs(value) >= 0x1p63) {
                throw Failures.outOfRange(value, "Int");
            }
            return (long) value;
        }

        @Pure
        public static String doubleToText(double value) {
            return Double.toString(value);
        }
    }
}
