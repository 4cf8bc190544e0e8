package dev.symantics.time;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads timestamps, dates, durations and time zones from text, and writes durations. */
final class TimeText {
    private static final DateTimeFormatter RFC_3339 = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("uuuu-MM-dd'T'HH:mm:ss")
            .optionalStart()
            .appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, true)
            .optionalEnd()
            .appendOffset("+HH:MM", "Z")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    /** A number and its unit. The digits are bounded, since reading a long number takes quadratic time. */
    private static final Pattern AMOUNT =
            Pattern.compile("([0-9]{1,40}+(?:\\.[0-9]{0,40}+)?|\\.[0-9]{1,40}+)(h|ms|m|s|us|µs|μs|ns)");

    private static final int NANO_DIGITS = 9;

    private TimeText() {}

    static Instant timestamp(String text) {
        Limits.charge(text.length());
        try {
            return Ranges.timestamp(OffsetDateTime.parse(text, RFC_3339).toInstant());
        } catch (DateTimeException e) {
            throw isNot(text, "a timestamp, such as 2026-03-01T09:30:00Z");
        }
    }

    static LocalDate date(String text) {
        Limits.charge(text.length());
        try {
            return Ranges.date(LocalDate.parse(text));
        } catch (DateTimeException e) {
            throw isNot(text, "a date, such as 2026-03-01");
        }
    }

    /** Reads {@code d"2026-03-01"}. */
    static LocalDate dateLiteral(String token) {
        String text = token.substring(2, token.length() - 1);
        try {
            return date(text);
        } catch (SymanticsException e) {
            throw e.kind() == ProblemKind.FAILURE
                    ? Problem.of(ProblemKind.LITERAL, e.problem().message()).exception()
                    : e;
        }
    }

    /** CEL lets an offset east of Greenwich go without its sign. */
    static ZoneId zone(String text) {
        Limits.charge(text.length());
        try {
            return ZoneId.of(!text.isEmpty() && Character.isDigit(text.charAt(0)) ? "+" + text : text);
        } catch (DateTimeException e) {
            throw isNot(text, "a time zone, such as Europe/Paris, UTC or -05:00");
        }
    }

    /** Reads an optional sign and then amounts, as in {@code -1h30.5m}. What is finer than a nanosecond is dropped. */
    static Duration duration(String text) {
        Limits.charge(text.length());
        boolean negative = text.startsWith("-");
        String amounts = negative || text.startsWith("+") ? text.substring(1) : text;
        if (amounts.equals("0")) {
            return Duration.ZERO;
        }
        BigInteger nanos = BigInteger.ZERO;
        Matcher amount = AMOUNT.matcher(amounts);
        do {
            if (!amount.lookingAt()) {
                throw isNot(text, "a duration, such as 1h30m or 2.5s: the units are h, m, s, ms, us and ns");
            }
            BigDecimal unit =
                    BigDecimal.valueOf(unit(amount.group(2)).getDuration().toNanos());
            nanos = nanos.add(new BigDecimal(amount.group(1)).multiply(unit).toBigInteger());
            amount.region(amount.end(), amounts.length());
        } while (amount.regionStart() < amounts.length());
        nanos = negative ? nanos.negate() : nanos;
        if (nanos.bitLength() >= Long.SIZE) {
            throw Ranges.durationTooLong();
        }
        return Duration.ofNanos(nanos.longValue());
    }

    /** Seconds with 0, 3, 6 or 9 decimal places, as a timestamp has them. */
    static String write(Duration duration) {
        BigDecimal seconds =
                BigDecimal.valueOf(duration.toSeconds()).add(BigDecimal.valueOf(duration.toNanosPart(), NANO_DIGITS));
        int places = Math.max(0, seconds.stripTrailingZeros().scale());
        return seconds.setScale(Math.ceilDiv(places, 3) * 3, RoundingMode.UNNECESSARY)
                        .toPlainString() + "s";
    }

    private static ChronoUnit unit(String suffix) {
        return switch (suffix) {
            case "h" -> ChronoUnit.HOURS;
            case "m" -> ChronoUnit.MINUTES;
            case "s" -> ChronoUnit.SECONDS;
            case "ms" -> ChronoUnit.MILLIS;
            case "ns" -> ChronoUnit.NANOS;
            default -> ChronoUnit.MICROS;
        };
    }

    private static SymanticsException isNot(String text, String what) {
        return Ranges.failure(Problem.quote(text) + " is not " + what);
    }
}
