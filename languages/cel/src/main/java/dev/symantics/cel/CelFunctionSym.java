package dev.symantics.cel;

import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.collections.Comparison;
import dev.symantics.dyn.Dyn;
import dev.symantics.text.Bytes;
import dev.symantics.text.StringsSym;
import dev.symantics.time.DurationSym;
import dev.symantics.time.TimestampSym;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * CEL's functions that take values of many types.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface CelFunctionSym<R> {
    /** The text with each clause, such as {@code %s} or {@code %.2f}, replaced by the next of the values. */
    @Mixfix("$text.format($values)")
    Kind<R, String> celFormat(Kind<R, String> text, Kind<R, List<Dyn>> values);

    /** The elements, which must be texts, one after another. */
    @Mixfix("$list.join()")
    Kind<R, String> celJoin(Kind<R, List<Dyn>> list);

    /** The elements, which must be texts, with a separator between them. */
    @Mixfix("$list.join($separator)")
    Kind<R, String> celJoinWith(Kind<R, List<Dyn>> list, Kind<R, String> separator);

    /** The hour of a timestamp in UTC, or the whole hours of a duration. */
    @Mixfix("$value.getHours()")
    Kind<R, Long> celGetHours(Kind<R, Dyn> value);

    /** The minute of a timestamp in UTC, or the whole minutes of a duration. */
    @Mixfix("$value.getMinutes()")
    Kind<R, Long> celGetMinutes(Kind<R, Dyn> value);

    /** The second of a timestamp in UTC, or the whole seconds of a duration. */
    @Mixfix("$value.getSeconds()")
    Kind<R, Long> celGetSeconds(Kind<R, Dyn> value);

    /** The millisecond of a timestamp in UTC, or that of a duration within its second. */
    @Mixfix("$value.getMilliseconds()")
    Kind<R, Long> celGetMilliseconds(Kind<R, Dyn> value);

    /** The optional that holds this value, unless it is null, false, zero or empty. */
    @Mixfix("optional.ofNonZeroValue($value)")
    <A> Kind<R, Optional<A>> celOfNonZero(Kind<R, A> value);

    /** What the forms mean. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static String celFormat(String text, List<Dyn> values) {
            return Format.of(text, values);
        }

        @Pure
        static String celJoin(List<Dyn> list) {
            return celJoinWith(list, "");
        }

        @Pure
        static String celJoinWith(List<Dyn> list, String separator) {
            Limits.charge(list.size());
            return StringsSym.Meaning.textJoinWith(
                    list.stream().map(element -> element.as(String.class)).toList(), separator);
        }

        @Pure
        static long celGetHours(Dyn value) {
            return switch (value.value()) {
                case Instant x -> TimestampSym.Meaning.timestampGetHours(x);
                case Duration x -> DurationSym.Meaning.durationGetHours(x);
                case null, default -> throw Operands.unsuited("getHours", value);
            };
        }

        @Pure
        static long celGetMinutes(Dyn value) {
            return switch (value.value()) {
                case Instant x -> TimestampSym.Meaning.timestampGetMinutes(x);
                case Duration x -> DurationSym.Meaning.durationGetMinutes(x);
                case null, default -> throw Operands.unsuited("getMinutes", value);
            };
        }

        @Pure
        static long celGetSeconds(Dyn value) {
            return switch (value.value()) {
                case Instant x -> TimestampSym.Meaning.timestampGetSeconds(x);
                case Duration x -> DurationSym.Meaning.durationGetSeconds(x);
                case null, default -> throw Operands.unsuited("getSeconds", value);
            };
        }

        @Pure
        static long celGetMilliseconds(Dyn value) {
            return switch (value.value()) {
                case Instant x -> TimestampSym.Meaning.timestampGetMilliseconds(x);
                case Duration x -> DurationSym.Meaning.durationGetMilliseconds(x);
                case null, default -> throw Operands.unsuited("getMilliseconds", value);
            };
        }

        @Pure
        static <A> Optional<A> celOfNonZero(A value) {
            return isZero(Dyn.of(value)) ? Optional.empty() : Optional.of(value);
        }

        private static boolean isZero(Dyn value) {
            return switch (value.value()) {
                case null -> true;
                case Boolean truth -> !truth;
                case Number number -> Comparison.equal(number, 0L);
                case String text -> text.isEmpty();
                case Bytes bytes -> bytes.size() == 0;
                case List<?> list -> list.isEmpty();
                case Map<?, ?> map -> map.isEmpty();
                case Duration duration -> duration.isZero();
                case Instant instant -> instant.equals(Instant.EPOCH);
                default -> false;
            };
        }
    }
}
