package com.example.formulas;

import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Prefix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.notation.Token;

/**
 * Arithmetic, with a spreadsheet's precedences: a minus sign binds tightest, so {@code -2^2} is 4, and powers group to
 * the left, so {@code 2^3^2} is 64.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface NumberSym<R> {
    /** Such as {@code 12}, {@code .5} or {@code 1.5E3}. */
    Token<Double> NUMBER = Token.of(
            Double.class,
            "([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?",
            Value::digits,
            text -> Meaning.finite(Double.parseDouble(text)));

    @Bare
    Kind<R, Double> number(double n);

    @Infix(symbol = "+", precedence = 3)
    Kind<R, Double> plus(Kind<R, Double> a, Kind<R, Double> b);

    @Infix(symbol = "-", precedence = 3)
    Kind<R, Double> minus(Kind<R, Double> a, Kind<R, Double> b);

    @Infix(symbol = "*", precedence = 4)
    Kind<R, Double> times(Kind<R, Double> a, Kind<R, Double> b);

    @Infix(symbol = "/", precedence = 4)
    Kind<R, Double> divide(Kind<R, Double> a, Kind<R, Double> b);

    @Infix(symbol = "^", precedence = 5)
    Kind<R, Double> power(Kind<R, Double> base, Kind<R, Double> exponent);

    @Mixfix(value = "$n%", precedence = 6)
    Kind<R, Double> percent(Kind<R, Double> n);

    @Prefix(symbol = "-", precedence = 7)
    Kind<R, Double> negate(Kind<R, Double> n);

    /** Java's doubles, except that a result which is not finite is a failure. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static double number(double n) {
            return n;
        }

        @Pure
        static double plus(double a, double b) {
            return finite(a + b);
        }

        @Pure
        static double minus(double a, double b) {
            return finite(a - b);
        }

        @Pure
        static double times(double a, double b) {
            return finite(a * b);
        }

        @Pure
        static double divide(double a, double b) {
            if (b == 0) {
                throw Failure.DIVISION.because("the divisor is zero");
            }
            return finite(a / b);
        }

        @Pure
        static double power(double base, double exponent) {
            return finite(Math.pow(base, exponent));
        }

        @Pure
        static double percent(double n) {
            return n / 100;
        }

        @Pure
        static double negate(double n) {
            return finite(-n);
        }

        static double finite(double n) {
            if (!Double.isFinite(n)) {
                throw Failure.NUMBER.because("the number is too large, or is not real");
            }
            return n + 0.0; // a spreadsheet has no negative zero, and this turns Java's into 0
        }
    }
}
