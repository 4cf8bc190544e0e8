package dev.symantics.cel;

import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.decimal.DecimalSym;
import dev.symantics.dyn.Dyn;
import dev.symantics.notation.Conversion;
import dev.symantics.numbers.Unsigned;
import java.math.BigDecimal;

/**
 * Lets dynamic values become decimals. Add it to a language that has {@link Cel} and {@link DecimalSym}, and reads JSON.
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
    }
}
