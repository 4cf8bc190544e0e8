package dev.symantics.time;

import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.notation.Token;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;

/**
 * Days of the calendar, with no time or zone, in the years 1 to 9999. A form that would leave that range fails.
 *
 * <p>A literal is written {@code d"2026-03-01"}, since without the quotes it would be a subtraction. Parts count from 1, as
 * on a calendar.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface DateSym<R> {
    /** A literal in text. */
    Token<LocalDate> DATE_TOKEN = Token.of(
            LocalDate.class, "d(\"[^\"\\n]*+\"|'[^'\\n]*+')", date -> "d\"" + date + "\"", TimeText::dateLiteral);

    /** A date, such as {@code d"2026-03-01"}. */
    @Bare
    Kind<R, LocalDate> dateLit(LocalDate value);

    /** The date with these parts. It fails if the calendar has none. */
    @Mixfix("date($year, $month, $day)")
    Kind<R, LocalDate> dateOf(Kind<R, Long> year, Kind<R, Long> month, Kind<R, Long> day);

    /** The same date. */
    @Mixfix("date($value)")
    Kind<R, LocalDate> dateToDate(Kind<R, LocalDate> value);

    /** The date that a text spells, such as {@code "2026-03-01"}. It fails on any other text. */
    @Mixfix("date($value)")
    Kind<R, LocalDate> textToDate(Kind<R, String> value);

    /** The date in UTC at an instant. */
    @Mixfix("date($value)")
    Kind<R, LocalDate> timestampToDate(Kind<R, Instant> value);

    /** The date in a time zone at an instant. */
    @Mixfix("date($value, $zone)")
    Kind<R, LocalDate> timestampToDateIn(Kind<R, Instant> value, Kind<R, String> zone);

    /** The instant at which the day starts in UTC. */
    @Mixfix("timestamp($value)")
    Kind<R, Instant> dateToTimestamp(Kind<R, LocalDate> value);

    /** The instant at which the day starts in a time zone. */
    @Mixfix("timestamp($value, $zone)")
    Kind<R, Instant> dateToTimestampIn(Kind<R, LocalDate> value, Kind<R, String> zone);

    /** The date as text, such as {@code "2026-03-01"}. */
    @Mixfix("string($value)")
    Kind<R, String> dateToText(Kind<R, LocalDate> value);

    /** Whether {@code a} is before {@code b}. */
    @Infix(symbol = "<", precedence = 4)
    Kind<R, Boolean> dateLt(Kind<R, LocalDate> a, Kind<R, LocalDate> b);

    /** Whether {@code a} is before {@code b} or the same. */
    @Infix(symbol = "<=", precedence = 4)
    Kind<R, Boolean> dateLeq(Kind<R, LocalDate> a, Kind<R, LocalDate> b);

    /** Whether {@code a} is after {@code b}. */
    @Infix(symbol = ">", precedence = 4)
    Kind<R, Boolean> dateGt(Kind<R, LocalDate> a, Kind<R, LocalDate> b);

    /** Whether {@code a} is after {@code b} or the same. */
    @Infix(symbol = ">=", precedence = 4)
    Kind<R, Boolean> dateGeq(Kind<R, LocalDate> a, Kind<R, LocalDate> b);

    /** Whether the two are the same day. */
    @Infix(symbol = "==", precedence = 4)
    Kind<R, Boolean> dateEq(Kind<R, LocalDate> a, Kind<R, LocalDate> b);

    /** Whether the two are different days. */
    @Infix(symbol = "!=", precedence = 4)
    Kind<R, Boolean> dateNeq(Kind<R, LocalDate> a, Kind<R, LocalDate> b);

    /** The date so many days later. */
    @Infix(symbol = "+", precedence = 6)
    @Mixfix("$date.plusDays($days)")
    Kind<R, LocalDate> dateAdd(Kind<R, LocalDate> date, Kind<R, Long> days);

    /** The date so many days earlier. */
    @Infix(symbol = "-", precedence = 6)
    Kind<R, LocalDate> dateSub(Kind<R, LocalDate> date, Kind<R, Long> days);

    /** The number of days from {@code b} to {@code a}. */
    @Infix(symbol = "-", precedence = 6)
    Kind<R, Long> dateDiff(Kind<R, LocalDate> a, Kind<R, LocalDate> b);

    /** The date so many months later, or the last day of that month if it is too short. */
    @Mixfix("$date.plusMonths($months)")
    Kind<R, LocalDate> datePlusMonths(Kind<R, LocalDate> date, Kind<R, Long> months);

    /** The date so many years later. The 29th of February becomes the 28th where it must. */
    @Mixfix("$date.plusYears($years)")
    Kind<R, LocalDate> datePlusYears(Kind<R, LocalDate> date, Kind<R, Long> years);

    /** The number of whole months from the date to the end. */
    @Mixfix("$date.monthsUntil($end)")
    Kind<R, Long> dateMonthsUntil(Kind<R, LocalDate> date, Kind<R, LocalDate> end);

    /** The number of whole years from the date to the end, as an age is counted. */
    @Mixfix("$date.yearsUntil($end)")
    Kind<R, Long> dateYearsUntil(Kind<R, LocalDate> date, Kind<R, LocalDate> end);

    /** The year. */
    @Mixfix("$date.year()")
    Kind<R, Long> dateYear(Kind<R, LocalDate> date);

    /** The month, from 1 for January. */
    @Mixfix("$date.month()")
    Kind<R, Long> dateMonth(Kind<R, LocalDate> date);

    /** The day of the month, from 1. */
    @Mixfix("$date.day()")
    Kind<R, Long> dateDay(Kind<R, LocalDate> date);

    /** The day of the week, from 1 for Monday to 7 for Sunday. */
    @Mixfix("$date.dayOfWeek()")
    Kind<R, Long> dateDayOfWeek(Kind<R, LocalDate> date);

    /** The day of the year, from 1. */
    @Mixfix("$date.dayOfYear()")
    Kind<R, Long> dateDayOfYear(Kind<R, LocalDate> date);

    /** What each form computes. Java code may call these too. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static LocalDate dateLit(LocalDate value) {
            return value;
        }

        @Pure
        public static LocalDate dateOf(long year, long month, long day) {
            try {
                return Ranges.date(LocalDate.of(Math.toIntExact(year), Math.toIntExact(month), Math.toIntExact(day)));
            } catch (DateTimeException | ArithmeticException e) {
                throw Ranges.failure("there is no day " + day + " in month " + month + " of the year " + year);
            }
        }

        @Pure
        public static LocalDate dateToDate(LocalDate value) {
            return value;
        }

        @Pure
        public static LocalDate textToDate(String value) {
            return TimeText.date(value);
        }

        @Pure
        public static LocalDate timestampToDate(Instant value) {
            return Ranges.date(LocalDate.ofInstant(value, ZoneOffset.UTC));
        }

        @Pure
        public static LocalDate timestampToDateIn(Instant value, String zone) {
            return Ranges.date(LocalDate.ofInstant(value, TimeText.zone(zone)));
        }

        @Pure
        public static Instant dateToTimestamp(LocalDate value) {
            return Ranges.timestamp(value.atStartOfDay(ZoneOffset.UTC).toInstant());
        }

        @Pure
        public static Instant dateToTimestampIn(LocalDate value, String zone) {
            return Ranges.timestamp(value.atStartOfDay(TimeText.zone(zone)).toInstant());
        }

        @Pure
        public static String dateToText(LocalDate value) {
            return value.toString();
        }

        @Pure
        public static boolean dateLt(LocalDate a, LocalDate b) {
            return a.compareTo(b) < 0;
        }

        @Pure
        public static boolean dateLeq(LocalDate a, LocalDate b) {
            return a.compareTo(b) <= 0;
        }

        @Pure
        public static boolean dateGt(LocalDate a, LocalDate b) {
            return a.compareTo(b) > 0;
        }

        @Pure
        public static boolean dateGeq(LocalDate a, LocalDate b) {
            return a.compareTo(b) >= 0;
        }

        @Pure
        public static boolean dateEq(LocalDate a, LocalDate b) {
            return a.equals(b);
        }

        @Pure
        public static boolean dateNeq(LocalDate a, LocalDate b) {
            return !dateEq(a, b);
        }

        @Pure
        public static LocalDate dateAdd(LocalDate date, long days) {
            return move(date, days, ChronoUnit.DAYS);
        }

        @Pure
        public static LocalDate dateSub(LocalDate date, long days) {
            return move(date, -days, ChronoUnit.DAYS);
        }

        @Pure
        public static long dateDiff(LocalDate a, LocalDate b) {
            return a.toEpochDay() - b.toEpochDay();
        }

        @Pure
        public static LocalDate datePlusMonths(LocalDate date, long months) {
            return move(date, months, ChronoUnit.MONTHS);
        }

        @Pure
        public static LocalDate datePlusYears(LocalDate date, long years) {
            return move(date, years, ChronoUnit.YEARS);
        }

        @Pure
        public static long dateMonthsUntil(LocalDate date, LocalDate end) {
            return date.until(end, ChronoUnit.MONTHS);
        }

        @Pure
        public static long dateYearsUntil(LocalDate date, LocalDate end) {
            return date.until(end, ChronoUnit.YEARS);
        }

        @Pure
        public static long dateYear(LocalDate date) {
            return date.getYear();
        }

        @Pure
        public static long dateMonth(LocalDate date) {
            return date.getMonthValue();
        }

        @Pure
        public static long dateDay(LocalDate date) {
            return date.getDayOfMonth();
        }

        @Pure
        public static long dateDayOfWeek(LocalDate date) {
            return date.getDayOfWeek().getValue();
        }

        @Pure
        public static long dateDayOfYear(LocalDate date) {
            return date.getDayOfYear();
        }

        private static LocalDate move(LocalDate date, long amount, ChronoUnit unit) {
            try {
                return Ranges.date(date.plus(amount, unit));
            } catch (DateTimeException | ArithmeticException e) {
                throw Ranges.dateOutOfRange();
            }
        }
    }
}
