package dev.symantics.testkit;

import dev.symantics.form.Codec;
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
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** For each type that needs no codec, some plain values and those that tools most often get wrong. */
final class EdgeCases {
    private static final List<String> TEXTS = List.of(
            "",
            "a",
            "x0",
            "12",
            "true",
            "O'Brien",
            "\"quoted\" \\ _ %s",
            "two\r\nlines\t",
            " # [not], (code) ",
            "Zo\u00eb \ud83d\ude00",
            "\0\u001b\u2028\u202e",
            "half \ud83d");

    private static final Map<Class<?>, List<?>> BY_CLASS = Map.ofEntries(
            Map.entry(String.class, TEXTS),
            Map.entry(Character.class, List.of('a', '0', '"', '\'', '\\', '\n', '\0', '\u00e9', '\ud83d')),
            spelled(Boolean.class, "false true"),
            spelled(
                    Long.class,
                    "0 1 -1 2 127 128 -129 32768 2147483647 2147483648 -2147483649 9007199254740991"
                            + " 9007199254740993 -9007199254740992 9223372036854775807 -9223372036854775808"),
            spelled(Integer.class, "0 1 -1 2 3 128 2147483647 -2147483648"),
            spelled(Short.class, "0 1 -1 32767 -32768"),
            spelled(Byte.class, "0 1 -1 127 -128"),
            spelled(Double.class, "0 -0.0 1 -1.5 0.1 1e21 4.9e-324 1.7976931348623157e308 NaN Infinity -Infinity"),
            spelled(Float.class, "0 -0.0 1 -1.5 0.1 1.4e-45 3.4028235e38 NaN Infinity -Infinity"),
            spelled(BigInteger.class, "0 1 -1 9007199254740993 -18446744073709551616"),
            spelled(BigDecimal.class, "0 0.00 1 1.0 1.10 -2.5 19.99 100 1E+3 1E-9 12345678901234567890.123456789"),
            spelled(URI.class, "a urn:isbn:0 ../b%20c?d=e#f"),
            spelled(Currency.class, "EUR JPY KWD"),
            spelled(UUID.class, "00000000-0000-0000-0000-000000000000 ffffffff-ffff-4fff-bfff-fffffffffffe"),
            spelled(Duration.class, "PT0S PT25H PT-0.000000001S"),
            spelled(Instant.class, "1970-01-01T00:00:00Z 1969-12-31T23:59:59.999999999Z 2038-01-19T03:14:08Z"),
            spelled(LocalDate.class, "1970-01-01 2024-02-29 2025-12-31 -0001-01-01 +10000-01-01"),
            spelled(LocalDateTime.class, "1970-01-01T00:00 2024-02-29T23:59:59.999999999"),
            spelled(LocalTime.class, "00:00 12:30:01 23:59:59.999999999"),
            spelled(MonthDay.class, "--01-01 --02-29"),
            spelled(OffsetDateTime.class, "1970-01-01T00:00Z 2024-02-29T12:00:00.5+05:45"),
            spelled(OffsetTime.class, "00:00Z 23:59:59-18:00"),
            spelled(Period.class, "P0D P1Y-2M40D"),
            spelled(Year.class, "2024 0001 -0001 +10000"),
            spelled(YearMonth.class, "2024-02 -0001-01 +10000-12"),
            spelled(ZoneId.class, "Z +05:45 Europe/Paris"),
            spelled(ZonedDateTime.class, "1970-01-01T00:00Z 2024-10-27T02:30+01:00[Europe/Paris]"));

    private EdgeCases() {}

    /** None, for a class that is not standard. */
    static List<?> of(Class<?> type) {
        return type.isEnum() ? List.of(type.getEnumConstants()) : BY_CLASS.getOrDefault(type, List.of());
    }

    private static Map.Entry<Class<?>, List<?>> spelled(Class<?> type, String texts) {
        return Map.entry(
                type,
                Stream.of(texts.split(" ", -1)).map(Codec.standard(type)::read).toList());
    }
}
