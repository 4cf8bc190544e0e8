package dev.symantics.numbers;

import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;

/**
 * Truth values as data: their order, in which {@code false} comes first, and conversion to and from text.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface TruthSym<R> {
    /** Whether {@code a} is false and {@code b} is true. */
    @Infix(symbol = "<", precedence = 4)
    Kind<R, Boolean> boolLt(Kind<R, Boolean> a, Kind<R, Boolean> b);

    /** Whether {@code a} is false or {@code b} is true. */
    @Infix(symbol = "<=", precedence = 4)
    Kind<R, Boolean> boolLeq(Kind<R, Boolean> a, Kind<R, Boolean> b);

    /** Whether {@code a} is true and {@code b} is false. */
    @Infix(symbol = ">", precedence = 4)
    Kind<R, Boolean> boolGt(Kind<R, Boolean> a, Kind<R, Boolean> b);

    /** Whether {@code a} is true or {@code b} is false. */
    @Infix(symbol = ">=", precedence = 4)
    Kind<R, Boolean> boolGeq(Kind<R, Boolean> a, Kind<R, Boolean> b);

    /** Whether both are true or both are false. */
    @Infix(symbol = "==", precedence = 4)
    Kind<R, Boolean> boolEq(Kind<R, Boolean> a, Kind<R, Boolean> b);

    /** Whether just one is true. */
    @Infix(symbol = "!=", precedence = 4)
    Kind<R, Boolean> boolNeq(Kind<R, Boolean> a, Kind<R, Boolean> b);

    /** The same truth value. */
    @Mixfix("bool($value)")
    Kind<R, Boolean> boolToBool(Kind<R, Boolean> value);

    /**
     * True for the texts {@code true}, {@code True}, {@code TRUE}, {@code t} and {@code 1}, and false for their
     * opposites. It fails on any other.
     */
    @Mixfix("bool($value)")
    Kind<R, Boolean> textToBool(Kind<R, String> value);

    /** The text {@code "true"} or {@code "false"}. */
    @Mixfix("string($value)")
    Kind<R, String> boolToText(Kind<R, Boolean> value);

    /** What each form computes. Java code may call these too. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static boolean boolLt(boolean a, boolean b) {
            return Boolean.compare(a, b) < 0;
        }

        @Pure
        public static boolean boolLeq(boolean a, boolean b) {
            return Boolean.compare(a, b) <= 0;
        }

        @Pure
        public static boolean boolGt(boolean a, boolean b) {
            return Boolean.compare(a, b) > 0;
        }

        @Pure
        public static boolean boolGeq(boolean a, boolean b) {
            return Boolean.compare(a, b) >= 0;
        }

        @Pure
        public static boolean boolEq(boolean a, boolean b) {
            return a == b;
        }

        @Pure
        public static boolean boolNeq(boolean a, boolean b) {
            return a != b;
        }

        @Pure
        public static boolean boolToBool(boolean value) {
            return value;
        }

        @Pure
        public static boolean textToBool(String value) {
            return switch (value) {
                case "true", "True", "TRUE", "t", "1" -> true;
                case "false", "False", "FALSE", "f", "0" -> false;
                default -> throw Failures.cannotConvert(value, "Bool");
            };
        }

        @Pure
        public static String boolToText(boolean value) {
            return Boolean.toString(value);
        }
    }
}
