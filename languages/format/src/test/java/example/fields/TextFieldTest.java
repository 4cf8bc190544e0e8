package example.fields;

import static dev.symantics.format.Format.sprintf;
import static dev.symantics.format.Format.sscanf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.format.Format;
import dev.symantics.format.Width;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class TextFieldTest {
    @Test
    void textPrintsScansAndShows() {
        // snippet format-text
        var entry = Format.open(f -> f.seq(f.text(), f.lit(": "), f.int_()));

        assertThat(sprintf(entry, "New York", 8L)).isEqualTo("New York: 8");
        assertThat(sscanf("New York: 8", entry, (city, n) -> city)).containsExactly("New York");
        assertThat(entry).hasToString("%s: %d");
        // end snippet
        assertThat(sscanf(": 8", entry, (city, n) -> city)).containsExactly("");
        assertThat(sscanf("a: 1\nb: 2", entry, (city, n) -> city)).containsExactly("a: 1\nb");
        assertThat(entry.scan("Paris").getLeft()).hasToString("1:6: expected ': ', found the end of the input");
    }

    @Test
    void paddingIsTakenOffAgain() {
        var row = Format.open(f -> f.seq(f.text(Width.left(4)), f.text(Width.right(3))));

        assertThat(row).hasToString("%-4s%3s");
        assertThat(sscanf("ab    c", row, List::of)).containsExactly(List.of("ab", "c"));
        assertThat(sscanf("       ", row, List::of)).containsExactly(List.of("", ""));
        assertThat(row.scan("abcde").getLeft())
                .hasToString("1:6: expected text in 3 columns, found the end of the input");
    }

    @Test
    void aHopelessScanOfAMegabyteEnds() {
        var three = Format.open(f -> f.seq(f.text(), f.lit(","), f.text(), f.lit(","), f.text(), f.lit(";")));

        assertThat(three.scan(",".repeat(1_000_000)).getLeft().column()).hasValue(1_000_001);
    }

    @Property(seed = "4", tries = 500)
    void whatWasPrintedScansToValuesThatPrintTheSame(
            @ForAll @StringLength(max = 6) @Chars({'a', ' ', ',', '1'}) String a,
            @ForAll @StringLength(max = 6) @Chars({'a', ' ', ',', '1'}) String b,
            @ForAll @IntRange(min = 1, max = 5) int width,
            @ForAll long n) {
        var format = Format.open(f -> f.seq(f.text(Width.left(width)), f.lit(","), f.int_(), f.text(), f.lit(",")));
        String text = sprintf(format, a, n, b);

        assertThat(text).isEqualTo(String.format(Locale.ROOT, format.toString(), a, n, b));
        assertThat(format.scan(text).map(format::print)).containsExactly(text);
    }
}
