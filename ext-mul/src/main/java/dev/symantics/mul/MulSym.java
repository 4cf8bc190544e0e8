package dev.symantics.mul;

import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Pure;
import dev.symantics.Syntax;

/**
 * Multiplication.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax(
        instances = {
            MulEval.class,
            MulView.class,
            MulDuplicate.class,
            MulPushNeg.class,
            MulPartialEval.class,
            MulCps.class
        })
@SuppressWarnings("exports") // only generated code needs the instances
public interface MulSym<R> {
    @Infix(symbol = "*", precedence = 7)
    Kind<R, Long> mul(Kind<R, Long> a, Kind<R, Long> b);

    /** Java's multiplication of {@code long}, which wraps. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static long mul(long a, long b) {
            return a * b;
        }
    }
}
