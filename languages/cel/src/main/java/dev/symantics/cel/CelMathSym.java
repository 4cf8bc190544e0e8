package dev.symantics.cel;

import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.collections.Comparison;
import dev.symantics.decimal.DecimalSym;
import dev.symantics.dyn.Dyn;
import dev.symantics.numbers.DoubleSym;
import dev.symantics.numbers.IntSym;
import dev.symantics.numbers.Unsigned;
import dev.symantics.numbers.UnsignedSym;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * CEL's math extension on dynamic values, where more than one typed form could be meant.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface CelMathSym<R> {
    /** The greatest of numbers of any types, or of one list of them. Of equal ones it is the first. */
    @Mixfix(value = "math.greatest($numbers)", separator = ",")
    Kind<R, Dyn> celGreatest(List<Kind<R, Dyn>> numbers);

    /** The least of numbers of any types, or of one list of them. Of equal ones it is the first. */
    @Mixfix(value = "math.least($numbers)", separator = ",")
    Kind<R, Dyn> celLeast(List<Kind<R, Dyn>> numbers);

    /** The absolute value. It fails on the least integer. */
    @Mixfix("math.abs($n)")
    Kind<R, Dyn> celAbs(Kind<R, Dyn> n);

    /** The sign, as a number of the same type: -1, 0 or 1. */
    @Mixfix("math.sign($n)")
    Kind<R, Dyn> celSign(Kind<R, Dyn> n);

    /** The square root, or NaN for a negative number. */
    @Mixfix("math.sqrt($n)")
    Kind<R, Double> celSqrt(Kind<R, Dyn> n);

    /** The bits that are set in both. */
    @Mixfix("math.bitAnd($a, $b)")
    Kind<R, Dyn> celBitAnd(Kind<R, Dyn> a, Kind<R, Dyn> b);

    /** The bits that are set in either. */
    @Mixfix("math.bitOr($a, $b)")
    Kind<R, Dyn> celBitOr(Kind<R, Dyn> a, Kind<R, Dyn> b);

    /** The bits that are set in just one of the two. */
    @Mixfix("math.bitXor($a, $b)")
    Kind<R, Dyn> celBitXor(Kind<R, Dyn> a, Kind<R, Dyn> b);

    /** Every bit flipped. */
    @Mixfix("math.bitNot($n)")
    Kind<R, Dyn> celBitNot(Kind<R, Dyn> n);

    /** The bits moved left, with zeros coming in. It fails if {@code places} is negative. */
    @Mixfix("math.bitShiftLeft($n, $places)")
    Kind<R, Dyn> celBitShiftLeft(Kind<R, Dyn> n, Kind<R, Long> places);

    /** The bits moved right, with zeros coming in. It fails if {@code places} is negative. */
    @Mixfix("math.bitShiftRight($n, $places)")
    Kind<R, Dyn> celBitShiftRight(Kind<R, Dyn> n, Kind<R, Long> places);

    /** What the forms mean. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static Dyn celGreatest(List<Dyn> numbers) {
            return extreme("math.greatest", numbers, order -> order > 0);
        }

        @Pure
        static Dyn celLeast(List<Dyn> numbers) {
            return extreme("math.least", numbers, order -> order < 0);
        }

        @Pure
        static Dyn celAbs(Dyn n) {
            return Dyn.of(
                    switch (n.value()) {
                        case Long x -> IntSym.Meaning.intAbs(x);
                        case Unsigned x -> UnsignedSym.Meaning.uintAbs(x);
                        case Double x -> DoubleSym.Meaning.doubleAbs(x);
                        case BigDecimal x -> DecimalSym.Meaning.decimalAbs(x);
                        case null, default -> throw Operands.unsuited("math.abs", n);
                    });
        }

        @Pure
        static Dyn celSign(Dyn n) {
            return Dyn.of(
                    switch (n.value()) {
                        case Long x -> IntSym.Meaning.intSign(x);
                        case Unsigned x -> UnsignedSym.Meaning.uintSign(x);
                        case Double x -> DoubleSym.Meaning.doubleSign(x);
                        case BigDecimal x -> DecimalSym.Meaning.decimalSign(x);
                        case null, default -> throw Operands.unsuited("math.sign", n);
                    });
        }

        @Pure
        static double celSqrt(Dyn n) {
            return switch (n.value()) {
                case Long x -> IntSym.Meaning.intSqrt(x);
                case Unsigned x -> UnsignedSym.Meaning.uintSqrt(x);
                case Double x -> DoubleSym.Meaning.doubleSqrt(x);
                case null, default -> throw Operands.unsuited("math.sqrt", n);
            };
        }

        @Pure
        static Dyn celBitAnd(Dyn a, Dyn b) {
            return Dyn.of(
                    switch (Operands.of(a, b)) {
                        case Operands(Long x, Long y) -> IntSym.Meaning.intBitAnd(x, y);
                        case Operands(Unsigned x, Unsigned y) -> UnsignedSym.Meaning.uintBitAnd(x, y);
                        default -> throw Operands.unsuited("math.bitAnd", a, b);
                    });
        }

        @Pure
        static Dyn celBitOr(Dyn a, Dyn b) {
            return Dyn.of(
                    switch (Operands.of(a, b)) {
                        case Operands(Long x, Long y) -> IntSym.Meaning.intBitOr(x, y);
                        case Operands(Unsigned x, Unsigned y) -> UnsignedSym.Meaning.uintBitOr(x, y);
                        default -> throw Operands.unsuited("math.bitOr", a, b);
                    });
        }

        @Pure
        static Dyn celBitXor(Dyn a, Dyn b) {
            return Dyn.of(
                    switch (Operands.of(a, b)) {
                        case Operands(Long x, Long y) -> IntSym.Meaning.intBitXor(x, y);
                        case Operands(Unsigned x, Unsigned y) -> UnsignedSym.Meaning.uintBitXor(x, y);
                        default -> throw Operands.unsuited("math.bitXor", a, b);
                    });
        }

        @Pure
        static Dyn celBitNot(Dyn n) {
            return Dyn.of(
                    switch (n.value()) {
                        case Long x -> IntSym.Meaning.intBitNot(x);
                        case Unsigned x -> UnsignedSym.Meaning.uintBitNot(x);
                        case null, default -> throw Operands.unsuited("math.bitNot", n);
                    });
        }

        @Pure
        static Dyn celBitShiftLeft(Dyn n, long places) {
            return Dyn.of(
                    switch (n.value()) {
                        case Long x -> IntSym.Meaning.intBitShiftLeft(x, places);
                        case Unsigned x -> UnsignedSym.Meaning.uintBitShiftLeft(x, places);
                        case null, default -> throw Operands.unsuited("math.bitShiftLeft", n);
                    });
        }

        @Pure
        static Dyn celBitShiftRight(Dyn n, long places) {
            return Dyn.of(
                    switch (n.value()) {
                        case Long x -> IntSym.Meaning.intBitShiftRight(x, places);
                        case Unsigned x -> UnsignedSym.Meaning.uintBitShiftRight(x, places);
                        case null, default -> throw Operands.unsuited("math.bitShiftRight", n);
                    });
        }

        /** NaN is neither better nor worse than another number, so it is the result wherever it stands. */
        private static Dyn extreme(String function, List<Dyn> arguments, IntPredicate better) {
            boolean oneList = arguments.size() == 1 && arguments.getFirst().value() instanceof List;
            List<Dyn> numbers = oneList ? arguments.getFirst().asList() : arguments;
            Limits.charge(numbers.size());
            Number best = null;
            for (Dyn candidate : numbers) {
                if (!(candidate.value() instanceof Number number)) {
                    throw Operands.unsuited(function, candidate);
                }
                if (best == null
                        || (number instanceof Double real && real.isNaN())
                        || Comparison.order(number, best).stream().anyMatch(better)) {
                    best = number;
                }
            }
            if (best == null) {
                throw Operands.failure(function + " needs at least one number");
            }
            return Dyn.of(best);
        }
    }
}
