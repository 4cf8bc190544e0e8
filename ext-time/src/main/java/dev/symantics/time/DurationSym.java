package dev.symantics.time;

import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import java.time.Duration;

/**
 * Lengths of time, to the nanosecond, up to about 292 years either way. A form that would leave that range fails.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface DurationSym<R> {
    /**
     * The duration that a text spells, such as {@code "1h30m"} or {@code "-2.5s"}. The units are h, m, s, ms, us and
     * ns.
     */
    @Mixfix("duration($value)")
    Kind<R, Duration> textToDuration(Kind<R, String> value);

    /** The same duration. */
    @Mixfix("duration($value)")
    Kind<R, Duration> durationToDuration(Kind<R, Duration> value);

    /** The duration in seconds, such as {@code "5400s"} or {@code "-2.500s"}. */
    @Mixfix("string($value)")
    Kind<R, String> durationToText(Kind<R, Duration> value);

    /** The sum. */
    @Infix(symbol = "+", precedence = 6)
    Kind<R, Duration> durationAdd(Kind<R, Duration> a, Kind<R, Duration> b);

    /** The difference. */
    @Infix(symbol = "-", precedence = 6)
    Kind<R, Duration> durationSub(Kind<R, Duration> a, Kind<R, Duration> b);

    /** Whether {@code a} is less than {@code b}. */
    @Infix(symbol = "<", precedence = 4)
    Kind<R, Boolean> durationLt(Kind<R, Duration> a, Kind<R, Duration> b);

    /** Whether {@code a} is at most {@code b}. */
    @Infix(symbol = "<=", precedence = 4)
    Kind<R, Boolean> durationLeq(Kind<R, Duration> a, Kind<R, Duration> b);

    /** Whether {@code a} is greater than {@code b}. */
    @Infix(symbol = ">", precedence = 4)
    Kind<R, Boolean> durationGt(Kind<R, Duration> a, Kind<R, Duration> b);

    /** Whether {@code a} is at least {@code b}. */
    @Infix(symbol = ">=", precedence = 4)
    Kind<R, Boolean> durationGeq(Kind<R, Duration> a, Kind<R, Duration> b);

    /** Whether the two are the same length of time. */
    @Infix(symbol = "==", precedence = 4)
    Kind<R, Boolean> durationEq(Kind<R, Duration> a, Kind<R, Duration> b);

    /** Whether the two are different lengths of time. */
    @Infix(symbol = "!=", precedence = 4)
    Kind<R, Boolean> durationNeq(Kind<R, Duration> a, Kind<R, Duration> b);

    /** The whole duration in hours, rounded toward zero. */
    @Mixfix("$duration.getHours()")
    Kind<R, Long> durationGetHours(Kind<R, Duration> duration);

    /** The whole duration in minutes, rounded toward zero. */
    @Mixfix("$duration.getMinutes()")
    Kind<R, Long> durationGetMinutes(Kind<R, Duration> duration);

    /** The whole duration in seconds, rounded toward zero. */
    @Mixfix("$duration.getSeconds()")
    Kind<R, Long> durationGetSeconds(Kind<R, Duration> duration);

    /** The milliseconds beyond the whole seconds, from -999 to 999. */
    @Mixfix("$duration.getMilliseconds()")
    Kind<R, Long> durationGetMilliseconds(Kind<R, Duration> duration);

    /** What each form computes. Java code may call these too. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static Duration textToDuration(String value) {
            return TimeText.duration(value);
        }

        @Pure
        public static Duration durationToDuration(Duration value) {
            return value;
        }

        @Pure
        public static String durationToText(Duration value) {
            return TimeText.write(value);
        }

        @Pure
        public static Duration durationAdd(Duration a, Duration b) {
            return Ranges.duration(a.plus(b));
        }

        @Pure
        public static Duration durationSub(Duration a, Duration b) {
            return Ranges.duration(a.minus(b));
        }

        @Pure
        public static boolean durationLt(Duration a, Duration b) {
            return a.compareTo(b) < 0;
        }

        @Pure
        public static boolean durationLeq(Duration a, Duration b) {
            return a.compareTo(b) <= 0;
        }

        @Pure
        public static boolean durationGt(Duration a, Duration b) {
            return a.compareTo(b) > 0;
        }

        @Pure
        public static boolean durationGeq(Duration a, Duration b) {
            return a.compareTo(b) >= 0;
        }

        @Pure
        public static boolean durationEq(Duration a, Duration b) {
            return a.equals(b);
        }

        @Pure
        public static boolean durationNeq(Duration a, Duration b) {
            return !durationEq(a, b);
        }

        @Pure
        public static long durationGetHours(Duration duration) {
            return wholeSeconds(duration) / 3600;
        }

        @Pure
        public static long durationGetMinutes(Duration duration) {
            return wholeSeconds(duration) / 60;
        }

        @Pure
        public static long durationGetSeconds(Duration duration) {
            return wholeSeconds(duration);
        }

        @Pure
        public static long durationGetMilliseconds(Duration duration) {
            return duration.minusSeconds(wholeSeconds(duration)).toNanos() / 1_000_000;
        }

        /** Java's own count of seconds rounds down, so that -0.5s would have -1. */
        private static long wholeSeconds(Duration duration) {
            return duration.toSeconds() + (duration.isNegative() && duration.toNanosPart() > 0 ? 1 : 0);
        }
    }
}
