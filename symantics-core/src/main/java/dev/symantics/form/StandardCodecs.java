package dev.symantics.form;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.form.Codec.Spelling;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;

/** The codecs that the library brings. The processor holds the same list of types. */
final class StandardCodecs {
    private StandardCodecs() {}

    static Codec<?> of(Class<?> type) {
        return switch (type.getName()) {
            case "java.lang.Long" -> integer(Long.class, t -> Numerals.integer(t, Long.SIZE));
            case "java.lang.Integer" -> integer(Integer.class, t -> (int) Numerals.integer(t, Integer.SIZE));
            case "java.lang.Short" -> integer(Short.class, t -> (short) Numerals.integer(t, Short.SIZE));
            case "java.lang.Byte" -> integer(Byte.class, t -> (byte) Numerals.integer(t, Byte.SIZE));
            case "java.lang.Double" -> number(Double.class, t -> Numerals.floating(t, Double::valueOf));
            case "java.lang.Float" -> number(Float.class, t -> Numerals.floating(t, Float::valueOf));
            case "java.math.BigInteger" -> number(BigInteger.class, Numerals::whole);
            case "java.math.BigDecimal" -> number(BigDecimal.class, Numerals::decimal);
            case "java.lang.Boolean" -> new Codec<>(Boolean.class, Spelling.BOOLEAN, Object::toString, t -> truth(t));
            case "java.lang.Character" -> text(Character.class, StandardCodecs::character);
            case "java.lang.String" -> text(String.class, t -> t);
            case "java.net.URI" -> text(URI.class, URI::create);
            case "java.util.Currency" -> text(Currency.class, Currency::getInstance);
            case "java.util.UUID" -> text(UUID.class, UUID::fromString);
            case "java.time.Duration" -> text(Duration.class, Duration::parse);
            case "java.time.Instant" -> text(Instant.class, Instant::parse);
            case "java.time.LocalDate" -> text(LocalDate.class, LocalDate::parse);
            case "java.time.LocalDateTime" -> text(LocalDateTime.class, LocalDateTime::parse);
            case "java.time.LocalTime" -> text(LocalTime.class, LocalTime::parse);
            case "java.time.MonthDay" -> text(MonthDay.class, MonthDay::parse);
            case "java.time.OffsetDateTime" -> text(OffsetDateTime.class, OffsetDateTime::parse);
            case "java.time.OffsetTime" -> text(OffsetTime.class, OffsetTime::parse);
            case "java.time.Period" -> text(Period.class, Period::parse);
            case "java.time.Year" -> text(Year.class, Year::parse);
            case "java.time.YearMonth" -> Codec.of(YearMonth.class, StandardCodecs::yearMonth, YearMonth::parse);
            case "java.time.ZoneId" -> text(ZoneId.class, ZoneId::of);
            case "java.time.ZonedDateTime" -> text(ZonedDateTime.class, ZonedDateTime::parse);
            default -> constants(type);
        };
    }

    private static <T> Codec<T> integer(Class<T> type, Function<String, T> read) {
        return new Codec<>(type, Spelling.INTEGER, Object::toString, read);
    }

    private static <T> Codec<T> number(Class<T> type, Function<String, T> read) {
        return new Codec<>(type, Spelling.NUMBER, Object::toString, read);
    }

    private static <T> Codec<T> text(Class<T> type, Function<String, T> read) {
        return Codec.of(type, Object::toString, read);
    }

    private static <T> Codec<T> constants(Class<T> type) {
        if (!type.isEnum()) {
            throw new IllegalArgumentException(type.getName() + " has no standard codec: make one with Codec.of");
        }
        List<T> constants = Arrays.asList(type.getEnumConstants());
        List<String> names = constants.stream().map(c -> ((Enum<?>) c).name()).toList();
        return Codec.of(type, value -> ((Enum<?>) value).name(), text -> {
            if (!names.contains(text)) {
                throw refuse(text, "is not a " + type.getSimpleName() + ": write one of " + String.join(", ", names));
            }
            return constants.get(names.indexOf(text));
        });
    }

    private static boolean truth(String text) {
        return switch (text) {
            case "true", "True" -> true;
            case "false", "False" -> false;
            default -> throw refuse(text, "is not true or false");
        };
    }

    private static char character(String text) {
        if (text.length() != 1) {
            throw refuse(text, "is not one character");
        }
        return text.charAt(0);
    }

    /** {@code YearMonth} prints a year of five digits without the sign that its own parser requires. */
    private static String yearMonth(YearMonth month) {
        return (month.getYear() > 9999 ? "+" : "") + month;
    }

    static SymanticsException refuse(String text, String reason) {
        return Problem.of(ProblemKind.LITERAL, Problem.quote(text) + " " + reason)
                .exception();
    }
}
