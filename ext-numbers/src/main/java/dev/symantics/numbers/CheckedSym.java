package dev.symantics.numbers;

import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Prefix;
import dev.symantics.Pure;
import dev.symantics.Syntax;

/**
 * Arithmetic on {@code Int} that fails where the standard arithmetic would wrap. It has the same operators, so a language
 * that has both hides the standard ones:
 *
 * {@snippet :
 * @Language
 * @Lexicon(hide = {"add", "neg", "mul"})
 * interface Careful<R> extends Pcf<R>, CheckedSym<R> {}
 * }
 *
 * <p>Division is in {@link IntSym}, which goes with either.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface CheckedSym<R> {
    /** The sum. It fails on overflow. */
    @Infix(symbol = "+", precedence = 6)
    Kind<R, Long> checkedAdd(Kind<R, Long> a, Kind<R, Long> b);

    /** The difference. It fails on overflow. */
    @Infix(symbol = "-", precedence = 6)
    Kind<R, Long> checkedSub(Kind<R, Long> a, Kind<R, Long> b);

    /** The product. It fails on overflow. */
    @Infix(symbol = "*", precedence = 7)
    Kind<R, Long> checkedMul(Kind<R, Long> a, Kind<R, Long> b);

    /** The negation. It fails on the least {@code Int}, which has none. */
    @Prefix(symbol = "-")
    Kind<R, Long> checkedNeg(Kind<R, Long> a);

    /** What each form computes. Java code may call these too. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static long checkedAdd(long a, long b) {
            try {
                return Math.addExact(a, b);
            } catch (ArithmeticException e) {
                throw Failures.overflow(a, "+", b, "Int");
            }
        }

        @Pure
        public static long checkedSub(long a, long b) {
            try {
                return Math.subtractExact(a, b);
            } catch (ArithmeticException e) {
                throw Failures.overflow(a, "-", b, "Int");
            }
        }

        @Pure
        public static long checkedMul(long a, long b) {
            try {
                return Math.multiplyExact(a, b);
            } catch (ArithmeticException e) {
                throw Failures.overflow(a, "*", b, "Int");
            }
        }

        @Pure
        public static long checkedNeg(long a) {
            if (a == Long.MIN_VALUE) {
                throw Failures.outOfRange("-(" + a + ")", "Int");
            }
            return -a;
        }
    }
}
