package dev.symantics.base;

import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Prefix;
import dev.symantics.Pure;
import dev.symantics.Syntax;

/**
 * Integers, negation and addition: the first language of the paper.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
@Language
public interface ExpSym<R> {
    @Bare
    Kind<R, Long> lit(long n);

    @Prefix(symbol = "-", joins = "+")
    Kind<R, Long> neg(Kind<R, Long> a);

    @Infix(symbol = "+", precedence = 6)
    Kind<R, Long> add(Kind<R, Long> a, Kind<R, Long> b);

    /** Short for {@code a + (-b)}. */
    default Kind<R, Long> sub(Kind<R, Long> a, Kind<R, Long> b) {
        return add(a, neg(b));
    }

    /** Java's arithmetic on {@code long}, which wraps. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static long lit(long n) {
            return n;
        }

        @Pure
        static long neg(long a) {
            return -a;
        }

        @Pure
        static long add(long a, long b) {
            return a + b;
        }
    }
}
