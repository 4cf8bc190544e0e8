package dev.symantics.time;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;

/** The values that a rule may compute, which are CEL's. Each method gives its argument back, or fails. */
final class Ranges {
    private static final long FIRST_SECOND =
            Instant.parse("0001-01-01T00:00:00Z").getEpochSecond();
    private static final long LAST_SECOND =
            Instant.parse("9999-12-31T23:59:59Z").getEpochSecond();
    private static final Duration SHORTEST = Duration.ofNanos(Long.MIN_VALUE);
    private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);
    private static final int LAST_YEAR = 9999;

    private Ranges() {}

    static long epochSecond(long second) {
        if (second < FIRST_SECOND || second > LAST_SECOND) {
            throw failure("the timestamp is outside the years 1 to 9999");
        }
        return second;
    }

    static Instant timestamp(Instant timestamp) {
        epochSecond(timestamp.getEpochSecond());
        return timestamp;
    }

    static Duration duration(Duration duration) {
        if (duration.compareTo(SHORTEST) < 0 || duration.compareTo(LONGEST) > 0) {
            throw durationTooLong();
        }
        return duration;
    }

    static LocalDate date(LocalDate date) {
        if (date.getYear() < 1 || date.getYear() > LAST_YEAR) {
            throw dateOutOfRange();
        }
        return date;
    }

    static SymanticsException durationTooLong() {
        return failure("the duration is longer than 64 bits of nanoseconds can hold, about 292 years");
    }

    static SymanticsException dateOutOfRange() {
        return failure("the date is outside the years 1 to 9999");
    }

    static SymanticsException failure(String message) {
        return Problem.of(ProblemKind.FAILURE, message).exception();
    }
}
