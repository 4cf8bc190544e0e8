package dev.symantics.cel;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.dyn.Dyn;
import dev.symantics.numbers.DoubleSym;
import dev.symantics.numbers.Unsigned;
import dev.symantics.numbers.UnsignedSym;
import dev.symantics.text.Bytes;
import dev.symantics.text.BytesSym;
import dev.symantics.text.TextSym;
import dev.symantics.time.DateSym;
import dev.symantics.time.DurationSym;
import dev.symantics.time.TimestampSym;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Shows the result of a rule as CEL would write it: {@code {"n": 1u, "tags": ["a", b"\xff"], "t": duration("90s")}}.
 */
public final class CelText {
    private CelText() {}

    /**
     * The text of an expression that gives this value. An object of the host is shown by its {@code toString}.
     *
     * <p>A short rule can give a list that shares its parts, and whose text would fill any memory. So prefer this to
     * {@code toString} on the result of a stranger's rule.
     *
     * @throws dev.symantics.SymanticsException of kind {@code LIMIT} if the text is longer than {@link Limits#maxInput}
     */
    public static String show(@Nullable Object value, Limits limits) {
        StringBuilder text = new StringBuilder();
        NestedText writer = new NestedText(CelText::literal, Map::entrySet, piece -> {
            Limits.checkInterrupt();
            if (piece.length() > limits.maxInput() - text.length()) {
                String message = String.format(
                        Locale.ROOT,
                        "the value's text is longer than the input limit of %,d characters",
                        limits.maxInput());
                throw Problem.of(ProblemKind.LIMIT, message).exception();
            }
            text.append(piece);
        });
        writer.write(Dyn.of(value));
        return text.toString();
    }

    private static String literal(Dyn value) {
        return switch (value.value()) {
            case String text -> TextSym.TEXT_TOKEN.write(text);
            case Bytes bytes -> BytesSym.BYTES_TOKEN.write(bytes);
            case Unsigned number -> UnsignedSym.UINT_TOKEN.write(number);
            case Double real when Double.isFinite(real) -> DoubleSym.DOUBLE_TOKEN.write(real);
            case Double real -> "double(\"" + real + "\")";
            case Instant instant -> "timestamp(\"" + TimestampSym.Meaning.timestampToText(instant) + "\")";
            case Duration duration -> "duration(\"" + DurationSym.Meaning.durationToText(duration) + "\")";
            case LocalDate date -> DateSym.DATE_TOKEN.write(date);
            case null, default -> String.valueOf(value.value());
        };
    }
}
