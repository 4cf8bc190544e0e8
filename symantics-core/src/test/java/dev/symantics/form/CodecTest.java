package dev.symantics.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CodecTest {
    private static final Codec<?> LONG = Codec.standard(Long.class);

    static Stream<Object> literals() {
        return Stream.of(
                Long.MIN_VALUE,
                Integer.MAX_VALUE,
                (byte) -128,
                -0.0,
                Double.NaN,
                Double.MIN_VALUE,
                0.1f,
                '"',
                true,
                "two\nlines 😀",
                new BigDecimal("12.50"),
                new BigDecimal("1E+3"),
                BigInteger.TEN.pow(40),
                DayOfWeek.MONDAY,
                LocalDate.MAX,
                Instant.MIN,
                Duration.ofNanos(-1),
                YearMonth.of(12_345, 6),
                new UUID(1, 2));
    }

    @ParameterizedTest
    @MethodSource("literals")
    void aLiteralIsReadBackExactly(Object literal) {
        Codec<?> codec = Codec.standard(literal.getClass());
        assertThat(codec.read(codec.write(literal))).isEqualTo(literal);
    }

    @ParameterizedTest
    @CsvSource({"8, 8", "8.0, 8", "8e0, 8", "0.8E1, 8", "-0, 0", "9007199254740993, 9007199254740993"})
    void anIntegerIsReadInAnySpelling(String text, long value) {
        assertThat(LONG.read(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "1.5, is not an integer",
        "9223372036854775808, is outside the range of a 64-bit integer",
        "1e9999, has too large an exponent",
        "1e999999999, is past the number limit",
        "1e99999999999999, is past the number limit",
        "٨, is not a number",
        "-, is not a number"
    })
    void anythingElseIsRefusedWithItsReason(String text, String reason) {
        assertThatThrownBy(() -> LONG.read(text)).hasMessageStartingWith("'" + text + "' " + reason);
    }

    @Test
    void aMillionDigitsAreRefusedInAShortMessage() {
        assertThatThrownBy(() -> LONG.read("9".repeat(1_000_000)))
                .hasMessage("'" + "9".repeat(60) + "...' is past the number limit of 10,000 digits");
    }

    @Test
    void aCodecThatThrowsGivesAProblem() {
        assertThatThrownBy(() -> Codec.standard(LocalDate.class).read("2026-02-30"))
                .hasMessage("'2026-02-30' is not a valid LocalDate");
        assertThatThrownBy(() -> Codec.standard(DayOfWeek.class).read("Funday"))
                .hasMessageContaining("one of MONDAY, ");
    }
}
