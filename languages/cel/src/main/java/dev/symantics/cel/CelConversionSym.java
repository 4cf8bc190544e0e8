package dev.symantics.cel;

import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.decimal.DecimalSym;
import dev.symantics.dyn.Dyn;
import dev.symantics.dyn.DynConversionSym;
import dev.symantics.notation.Conversion;
import dev.symantics.numbers.DoubleSym;
import dev.symantics.numbers.IntSym;
import dev.symantics.numbers.TruthSym;
import dev.symantics.numbers.Unsigned;
import dev.symantics.numbers.UnsignedSym;
import dev.symantics.text.Bytes;
import dev.symantics.text.BytesSym;
import dev.symantics.time.DurationSym;
import dev.symantics.time.TimestampSym;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;

/**
 * CEL's conversions of dynamic values, each of which does what the typed form for the value's type does. Also those
 * that the reader inserts, for the types that {@link DynConversionSym} does not know.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface CelConversionSym<R> {
    /** A number, a text or a timestamp as an integer. It fails if that is out of range. */
    @Mixfix("int($value)")
    Kind<R, Long> celToInt(Kind<R, Dyn> value);

    /** A number or a text as an unsigned integer. It fails if that is out of range. */
    @Mixfix("uint($value)")
    Kind<R, Unsigned> celToUint(Kind<R, Dyn> value);

    /** A number or a text as the nearest double. */
    @Mixfix("double($value)")
    Kind<R, Double> celToDouble(Kind<R, Dyn> value);

    /** A truth value, or the text of one. */
    @Mixfix("bool($value)")
    Kind<R, Boolean> celToBool(Kind<R, Dyn> value);

    /** The text of a truth value, a number, a time, or bytes in UTF-8. */
    @Mixfix("string($value)")
    Kind<R, String> celToText(Kind<R, Dyn> value);

    /** Bytes, or those of a text in UTF-8. */
    @Mixfix("bytes($value)")
    Kind<R, Bytes> celToBytes(Kind<R, Dyn> value);

    /** A timestamp, from itself, from its text, or from the seconds since 1970. */
    @Mixfix("timestamp($value)")
    Kind<R, Instant> celToTimestamp(Kind<R, Dyn> value);

    /** A duration, from itself or from its text. */
    @Mixfix("duration($value)")
    Kind<R, Duration> celToDuration(Kind<R, Dyn> value);

    /** A dynamic value that must be an unsigned integer. */
    @Conversion
    Kind<R, Unsigned> celAsUint(Kind<R, Dyn> value);

    /** A dynamic value that must be bytes. */
    @Conversion
    Kind<R, Bytes> celAsBytes(Kind<R, Dyn> value);

    /** A dynamic value that must be a timestamp. */
    @Conversion
    Kind<R, Instant> celAsTimestamp(Kind<R, Dyn> value);

    /** A dynamic value that must be a duration. */
    @Conversion
    Kind<R, Duration> celAsDuration(Kind<R, Dyn> value);

    /** What the forms mean. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static long celToInt(Dyn value) {
            return switch (value.value()) {
                case Long x -> x;
                case Unsigned x -> UnsignedSym.Meaning.uintToInt(x);
                case Double x -> DoubleSym.Meaning.doubleToInt(x);
                case BigDecimal x -> DecimalSym.Meaning.decimalToInt(x);
                case String x -> IntSym.Meaning.textToInt(x);
                case Instant x -> TimestampSym.Meaning.timestampToInt(x);
                case null, default -> throw Operands.unsuited("int", value);
            };
        }

        @Pure
        static Unsigned celToUint(Dyn value) {
            return switch (value.value()) {
                case Long x -> UnsignedSym.Meaning.intToUint(x);
                case Unsigned x -> x;
                case Double x -> UnsignedSym.Meaning.doubleToUint(x);
                case BigDecimal x -> DecimalSym.Meaning.decimalToUint(x);
                case String x -> UnsignedSym.Meaning.textToUint(x);
                case null, default -> throw Operands.unsuited("uint", value);
            };
        }

        @Pure
        static double celToDouble(Dyn value) {
            return switch (value.value()) {
                case Long x -> DoubleSym.Meaning.intToDouble(x);
                case Unsigned x -> UnsignedSym.Meaning.uintToDouble(x);
                case Double x -> x;
                case BigDecimal x -> DecimalSym.Meaning.decimalToDouble(x);
                case String x -> DoubleSym.Meaning.textToDouble(x);
                case null, default -> throw Operands.unsuited("double", value);
            };
        }

        @Pure
        static boolean celToBool(Dyn value) {
            return switch (value.value()) {
                case Boolean x -> x;
                case String x -> TruthSym.Meaning.textToBool(x);
                case null, default -> throw Operands.unsuited("bool", value);
            };
        }

        @Pure
        static String celToText(Dyn value) {
            return switch (value.value()) {
                case String x -> x;
                case Boolean x -> x.toString();
                case Long x -> x.toString();
                case Unsigned x -> UnsignedSym.Meaning.uintToText(x);
                case Double x -> DoubleSym.Meaning.doubleToText(x);
                case BigDecimal x -> DecimalSym.Meaning.decimalToText(x);
                case Bytes x -> BytesSym.Meaning.bytesToText(x);
                case Instant x -> TimestampSym.Meaning.timestampToText(x);
                case Duration x -> DurationSym.Meaning.durationToText(x);
                case LocalDate x -> x.toString();
                case null, default -> throw Operands.unsuited("string", value);
            };
        }

        @Pure
        static Bytes celToBytes(Dyn value) {
            return switch (value.value()) {
                case Bytes x -> x;
                case String x -> BytesSym.Meaning.textToBytes(x);
                case null, default -> throw Operands.unsuited("bytes", value);
            };
        }

        @Pure
        static Instant celToTimestamp(Dyn value) {
            return switch (value.value()) {
                case Instant x -> x;
                case String x -> TimestampSym.Meaning.textToTimestamp(x);
                case Long x -> TimestampSym.Meaning.intToTimestamp(x);
                case null, default -> throw Operands.unsuited("timestamp", value);
            };
        }

        @Pure
        static Duration celToDuration(Dyn value) {
            return switch (value.value()) {
                case Duration x -> x;
                case String x -> DurationSym.Meaning.textToDuration(x);
                case null, default -> throw Operands.unsuited("duration", value);
            };
        }

        @Pure
        static Unsigned celAsUint(Dyn value) {
            return value.as(Unsigned.class);
        }

        @Pure
        static Bytes celAsBytes(Dyn value) {
            return value.as(Bytes.class);
        }

        @Pure
        static Instant celAsTimestamp(Dyn value) {
            return value.as(Instant.class);
        }

        @Pure
        static Duration celAsDuration(Dyn value) {
            return value.as(Duration.class);
        }
    }
}
