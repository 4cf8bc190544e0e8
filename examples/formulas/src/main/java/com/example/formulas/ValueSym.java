package com.example.formulas;

import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.notation.Conversion;
import dev.symantics.notation.Token;

/**
 * Text, and the ways between a cell's {@link Value} and the types that are checked before a run. The reader inserts the
 * conversions: {@code A1 + 1} is {@code plus(asNumber(A1), 1)}. It inserts at most one at a place, so {@code "a" + 1} is
 * refused when it is read.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface ValueSym<R> {
    /** Text in double quotes, in which a quote is doubled: {@code "a ""big"" one"}. */
    Token<String> TEXT = Token.quoted('"');

    @Bare
    Kind<R, String> text(String text);

    @Infix(symbol = "&", precedence = 2)
    Kind<R, String> join(Kind<R, Value> a, Kind<R, Value> b);

    @Conversion
    Kind<R, Value> ofNumber(Kind<R, Double> number);

    @Conversion
    Kind<R, Value> ofText(Kind<R, String> text);

    @Conversion
    Kind<R, Value> ofTruth(Kind<R, Boolean> truth);

    @Conversion
    Kind<R, Double> asNumber(Kind<R, Value> value);

    @Conversion
    Kind<R, String> asText(Kind<R, Value> value);

    @Conversion
    Kind<R, Boolean> asTruth(Kind<R, Value> value);

    /** An empty cell counts as 0, as empty text or as false. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static String text(String text) {
            return text;
        }

        @Pure
        static String join(Value a, Value b) {
            Limits.charge(a.text().length());
            Limits.charge(b.text().length());
            return a.text() + b.text();
        }

        @Pure
        static Value ofNumber(double number) {
            return new Value(number);
        }

        @Pure
        static Value ofText(String text) {
            return new Value(text);
        }

        @Pure
        static Value ofTruth(boolean truth) {
            return new Value(truth);
        }

        @Pure
        static double asNumber(Value value) {
            return value.equals(Value.EMPTY) ? 0 : as(Double.class, "a number", value);
        }

        @Pure
        static String asText(Value value) {
            return value.text();
        }

        @Pure
        static boolean asTruth(Value value) {
            return !value.equals(Value.EMPTY) && as(Boolean.class, "TRUE or FALSE", value);
        }

        private static <T> T as(Class<T> type, String wanted, Value value) {
            if (!type.isInstance(value.content())) {
                throw Failure.VALUE.because("expected " + wanted + ", found " + Problem.quote(value.text()));
            }
            return type.cast(value.content());
        }
    }
}
