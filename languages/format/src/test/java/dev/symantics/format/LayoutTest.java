package dev.symantics.format;

import static dev.symantics.format.Format.sprintf;
import static dev.symantics.format.Format.sscanf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    @Test
    void widthPaddingAndPrecision() {
        // snippet format-layout
        var row = Format.of(f -> f.seq(f.char_(Width.left(3)), f.int_(Width.zeros(4)), f.decimal(Width.right(8), 2)));

        assertThat(sprintf(row, 'a', -7L, 3.14159)).isEqualTo("a  -007    3.14");
        assertThat(sscanf("a  -007    3.14", row, (c, n, x) -> n * x)).containsExactly(-7 * 3.14);
        assertThat(row).hasToString("%-3c%04d%8.2f");
        // end snippet
    }

    @Test
    void adjacentFieldsPartAtTheirWidths() {
        var date = Format.of(f -> f.seq(f.int_(Width.zeros(4)), f.int_(Width.zeros(2)), f.int_(Width.zeros(2))));

        assertThat(sscanf("20261209", date, List::of)).containsExactly(List.of(2026L, 12L, 9L));
        assertThat(date.scan("2026129").isLeft()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "0.125,     2, '    0.12'",
        "0.375,     2, '    0.38'",
        "1.005,     2, '    1.00'",
        "2.5,       0, '       2'",
        "-0.001,    2, '   -0.00'",
        "1e10,      1, 10000000000.0",
        "NaN,       2, '     nan'",
        "-Infinity, 2, '    -inf'"
    })
    void decimalsRoundAsInC(double value, int precision, String text) {
        assertThat(sprintf(Format.of(f -> f.decimal(Width.right(8), precision)), value))
                .isEqualTo(text);
    }

    @Test
    void zerosDoNotPadInfinity() {
        var format = Format.of(f -> f.decimal(Width.zeros(6), 1));

        assertThat(sprintf(format, Double.NEGATIVE_INFINITY)).isEqualTo("  -inf");
        assertThat(sscanf("  -inf", format)).containsExactly(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aFailedScanNamesTheLayout() {
        assertThat(Format.of(f -> f.int_(Width.right(3))).scan("7").getLeft())
                .hasToString("1:1: expected an integer in 3 columns, found '7'");
        assertThat(Format.of(f -> f.decimal(2)).scan("3.1").getLeft())
                .hasToString("1:1: expected a number with 2 decimal places, found '3.1'");
        assertThat(Format.of(f -> f.decimal(0)).scan("9".repeat(309)).getLeft().message())
                .contains("fits in 64 bits");
    }

    @Test
    void anImpossibleLayoutIsRefusedWhenThePatternIsMade() {
        assertThatIllegalArgumentException().isThrownBy(() -> Width.left(0));
        assertThatIllegalArgumentException().isThrownBy(() -> Width.zeros(10_001));
        assertThatIllegalArgumentException().isThrownBy(() -> Format.of(f -> f.decimal(-1)));
    }

    @Provide
    Arbitrary<Width.Spaces> spaces() {
        return Arbitraries.integers().between(1, 50).flatMap(n -> Arbitraries.of(Width.left(n), Width.right(n)));
    }

    @Provide
    Arbitrary<Width> widths() {
        return Arbitraries.oneOf(spaces(), Arbitraries.integers().between(1, 50).map(Width::zeros));
    }

    @Property(seed = "1", tries = 500)
    void scanningWhatWasPrintedGivesTheValuesBack(
            @ForAll("widths") Width width,
            @ForAll("spaces") Width.Spaces spaces,
            @ForAll long m,
            @ForAll char c,
            @ForAll long n) {
        var format = Format.of(f -> f.seq(f.int_(width), f.lit(";"), f.char_(spaces), f.int_()));

        assertThat(sscanf(sprintf(format, m, c, n), format, List::<Object>of)).containsExactly(List.of(m, c, n));
    }

    @Property(seed = "2", tries = 500)
    void aDecimalComesBackToItsPrecision(
            @ForAll("widths") Width width, @ForAll @IntRange(max = 25) int precision, @ForAll long bits) {
        var format = Format.of(f -> f.decimal(width, precision));
        for (double value : new double[] {Double.longBitsToDouble(bits), bits / 1000.0}) {
            String text = sprintf(format, value);

            assertThat(sscanf(text, format, x -> sprintf(format, x))).containsExactly(text);
        }
    }

    @Property(seed = "3", tries = 500)
    void theCFormatPrintsTheSameInAnotherPrintf(
            @ForAll("widths") Width width, @ForAll("spaces") Width.Spaces spaces, @ForAll long n, @ForAll int eighths) {
        var format = Format.of(f -> f.seq(f.int_(width), f.lit("%"), f.char_(spaces), f.decimal(width, 3)));

        assertThat(sprintf(format, n, 'x', eighths / 8.0))
                .isEqualTo(String.format(Locale.ROOT, format.toString(), n, 'x', eighths / 8.0));
    }
}
