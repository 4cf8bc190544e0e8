package dev.symantics.boolfix;

import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Prefix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import java.util.function.Supplier;

/**
 * The comparisons and connectives that the paper does without.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax(instances = {LogicEval.class, LogicPartialEval.class, LogicCps.class})
@SuppressWarnings("exports") // only generated code needs the instances
public interface LogicSym<R> {
    @Infix(symbol = "<", precedence = 4)
    Kind<R, Boolean> lt(Kind<R, Long> a, Kind<R, Long> b);

    @Infix(symbol = ">=", precedence = 4)
    Kind<R, Boolean> geq(Kind<R, Long> a, Kind<R, Long> b);

    @Infix(symbol = ">", precedence = 4)
    Kind<R, Boolean> gt(Kind<R, Long> a, Kind<R, Long> b);

    @Infix(symbol = "==", precedence = 4)
    Kind<R, Boolean> eq(Kind<R, Long> a, Kind<R, Long> b);

    @Infix(symbol = "!=", precedence = 4)
    Kind<R, Boolean> neq(Kind<R, Long> a, Kind<R, Long> b);

    @Prefix(symbol = "!")
    Kind<R, Boolean> not(Kind<R, Boolean> a);

    /** Evaluates {@code b} only if {@code a} is true. */
    @Infix(symbol = "&&", precedence = 3)
    Kind<R, Boolean> and(Kind<R, Boolean> a, Kind<R, Boolean> b);

    /** Evaluates {@code b} only if {@code a} is false. */
    @Infix(symbol = "||", precedence = 2)
    Kind<R, Boolean> or(Kind<R, Boolean> a, Kind<R, Boolean> b);

    /** Java's operators. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static boolean lt(long a, long b) {
            return a < b;
        }

        @Pure
        static boolean geq(long a, long b) {
            return a >= b;
        }

        @Pure
        static boolean gt(long a, long b) {
            return a > b;
        }

        @Pure
        static boolean eq(long a, long b) {
            return a == b;
        }

        @Pure
        static boolean neq(long a, long b) {
            return a != b;
        }

        @Pure
        static boolean not(boolean a) {
            return !a;
        }

        @Pure
        static boolean and(boolean a, Supplier<Boolean> b) {
            return a && b.get();
        }

        @Pure
        static boolean or(boolean a, Supplier<Boolean> b) {
            return a || b.get();
        }
    }
}
