package dev.symantics.cel;

import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.decimal.DecimalSym;
import dev.symantics.dyn.Dyn;
import dev.symantics.notation.Conversion;
import dev.symantics.numbers.DoubleSym;
import dev.symantics.numbers.Unsigned;
import java.math.BigDecimal;
import java.util.function.UnaryOperator;

/**
 * Lets dynamic values become decimals. Add it to a language that has {@link Cel} and {@link DecimalSym}, and reads
 * JSON.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface CelDecimalSym<R> {
    /** A number or a text as a decimal. A double gives the digits with which it is printed, so 0.1 is one tenth. */
    @Mixfix("decimal($value)")
    Kind<R, BigDecimal> celToDecimal(Kind<R, Dyn> value);

    /** A dynamic value that must be a decimal. */
    @Conversion
    Kind<R, BigDecimal> celAsDecimal(Kind<R, Dyn> value);

    /** The least whole number that is not less, as a double or a decimal like the argument. */
    @Mixfix("math.ceil($n)")
    Kind<R, Dyn> celCeil(Kind<R, Dyn> n);

    /** The greatest whole number that is not greater, as a double or a decimal like the argument. */
    @Mixfix("math.floor($n)")
    Kind<R, Dyn> celFloor(Kind<R, Dyn> n);

    /** The nearest whole number, with a half going away from zero, as a double or a decimal like the argument. */
    @Mixfix("math.round($n)")
    Kind<R, Dyn> celRound(Kind<R, Dyn> n);

    /** The number less its fraction, as a double or a decimal like the argument. */
    @Mixfix("math.trunc($n)")
    Kind<R, Dyn> celTrunc(Kind<R, Dyn> n);

    /** What the forms mean. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static BigDecimal celToDecimal(Dyn value) {
            return switch (value.value()) {
                case BigDecimal x -> x;
                case Long x -> DecimalSym.Meaning.intToDecimal(x);
                case Unsigned x -> DecimalSym.Meaning.uintToDecimal(x);
                case Double x -> DecimalSym.Meaning.doubleToDecimal(x);
                case String x -> DecimalSym.Meaning.textToDecimal(x);
                case null, default -> throw Operands.unsuited("decimal", value);
            };
        }

        @Pure
        static BigDecimal celAsDecimal(Dyn value) {
            return value.as(BigDecimal.class);
        }

        @Pure
        static Dyn celCeil(Dyn n) {
            return whole(n, DoubleSym.Meaning::doubleCeil, DecimalSym.Meaning::decimalCeil);
        }

        @Pure
        static Dyn celFloor(Dyn n) {
            return whole(n, DoubleSym.Meaning::doubleFloor, DecimalSym.Meaning::decimalFloor);
        }

        @Pure
        static Dyn celRound(Dyn n) {
            return whole(n, DoubleSym.Meaning::doubleRound, DecimalSym.Meaning::decimalRound);
        }

        @Pure
        static Dyn celTrunc(Dyn n) {
            return whole(n, DoubleSym.Meaning::doubleTrunc, DecimalSym.Meaning::decimalTrunc);
        }

        private static Dyn whole(Dyn n, UnaryOperator<Double> ofDouble, UnaryOperator<BigDecimal> ofDecimal) {
            return n.value() instanceof BigDecimal exact
                    ? Dyn.of(ofDecimal.apply(exact))
                    : Dyn.of(ofDouble.apply(n.as(Double.class)));
        }
    }
}
