package dev.symantics.format;

import static dev.symantics.format.End.END;
import static dev.symantics.format.Format.sprintf;
import static dev.symantics.format.Format.sscanf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Kind2;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatTest {
    @Test
    void onePatternPrintsScansAndGivesItsCFormat() {
        // snippet format-three-views
        var format = Format.of(f -> f.seq(f.lit("The value of "), f.char_(), f.lit(" is "), f.int_()));

        assertThat(sprintf(format, 'x', 3L)).isEqualTo("The value of x is 3");
        assertThat(sscanf("The value of x is 3", format, (c, n) -> c + "=" + n)).containsExactly("x=3");
        assertThat(format).hasToString("The value of %c is %d");
        // end snippet
    }

    @Test
    void thePapersGreetings() {
        var hello = Format.of(f -> f.lit("Hello world"));
        var marked = Format.of(f -> f.seq(f.lit("Hello "), f.lit("world"), f.char_()));

        assertThat(sprintf(hello)).isEqualTo("Hello world");
        assertThat(hello.scan("Hello world")).containsExactly(END);
        assertThat(sprintf(marked, '!')).isEqualTo("Hello world!");
        assertThat(sscanf("Hello world!", marked)).containsExactly('!');
        assertThat(sscanf("Hello worlds", marked, Character::toUpperCase)).containsExactly('S');
    }

    // snippet format-part
    static <R, A> Kind2<R, A, Arg<Long, Arg<Long, A>>> point(FormatSym<R> f) {
        return f.seq(f.lit("("), f.int_(), f.lit(", "), f.int_(), f.lit(")"));
    }
    // end snippet

    @Test
    void aPartIsReusedAtTwoPlaces() {
        var line = Format.of(f -> f.seq(point(f), f.lit(" to "), point(f)));

        assertThat(sprintf(line, 1L, 2L, -3L, 4L)).isEqualTo("(1, 2) to (-3, 4)");
        assertThat(sscanf("(1, 2) to (-3, 4)", line, List::of)).containsExactly(List.of(1L, 2L, -3L, 4L));
    }

    @Test
    void anyNumberOfFieldsGoAsAList() {
        var format = Format.of(f -> f.seq(point(f), f.char_(), point(f)));
        var values = new Arg<>(1L, new Arg<>(2L, new Arg<>('-', new Arg<>(3L, new Arg<>(4L, END)))));

        assertThat(format.print(values)).isEqualTo("(1, 2)-(3, 4)");
        assertThat(format.scan("(1, 2)-(3, 4)")).containsExactly(values);
    }

    @Test
    void aPercentSignIsDoubledOnlyInTheCFormat() {
        var format = Format.of(f -> f.seq(f.int_(), f.lit("%")));

        assertThat(sprintf(format, 5L)).isEqualTo("5%");
        assertThat(format).hasToString("%d%%");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                        | 1:1: expected '(', found the end of the input
            (x, 2)                    | 1:2: expected an integer, found 'x, 2)'
            (12; 2)                   | 1:4: expected ', ', found '; 2)'
            (1, -)                    | 1:5: expected an integer, found '-)'
            (1, ٢)                    | 1:5: expected an integer, found '٢)'
            (1, 2                     | 1:6: expected ')', found the end of the input
            (1, 2)!                   | 1:7: expected the end of the input, found '!'
            (9223372036854775808, 2)  | 1:2: expected an integer that fits in 64 bits, found '9223372036854775808, 2)'
            """)
    void aFailedScanSaysWhereAndWhatItExpected(String text, String problem) {
        assertThat(Format.of(FormatTest::point).scan(text).getLeft()).hasToString(problem);
    }

    @Test
    void aFailureIsDataAndCountsLines() {
        Problem problem =
                Format.of(f -> f.seq(f.lit("a\r\nb"), f.char_())).scan("a\r\nb").getLeft();

        assertThat(problem.kind()).isEqualTo(ProblemKind.SYNTAX);
        assertThat(problem.line()).hasValue(2);
        assertThat(problem.column()).hasValue(2);
        assertThat(problem.expected()).hasValue("a character");
    }

    @Test
    void aFieldLeavesWhatTheRestNeeds() {
        assertThat(sscanf("1200", Format.of(f -> f.seq(f.int_(), f.lit("00"))))).containsExactly(12L);
        assertThat(sscanf("123", Format.of(f -> f.seq(f.int_(), f.char_())), (n, c) -> n + " " + c))
                .containsExactly("12 3");
    }

    @Test
    void otherSpellingsAreReadWhenNoExactOneFits() {
        var two = Format.of(f -> f.seq(f.int_(), f.int_()));

        assertThat(sscanf("+007", Format.of(f -> f.int_()))).containsExactly(7L);
        assertThat(sscanf("012", two, List::of)).containsExactly(List.of(0L, 12L));
    }

    @Test
    void aSurrogatePairIsTwoCharacters() {
        assertThat(sscanf("😀", Format.of(f -> f.char_())).isLeft()).isTrue();
        assertThat(sscanf("😀", Format.of(f -> f.seq(f.char_(), f.char_())), (a, b) -> "" + a + b))
                .containsExactly("😀");
    }

    static <R, A> Kind2<R, A, Arg<Long, Arg<Long, Arg<Long, Arg<Long, A>>>>> four(FormatSym<R> f) {
        return f.seq(f.int_(), f.int_(), f.int_(), f.int_());
    }

    @Test
    void aHopelessScanOfAdjacentFieldsEnds() {
        var sixteen = Format.of(f -> f.seq(four(f), four(f), four(f), four(f), f.lit(".")));

        assertThat(sixteen.scan("1".repeat(60)).getLeft().column()).hasValue(61);
    }

    @Test
    void aChainOf100000Pieces() {
        Format<Arg<Long, End>> format = Format.of(f -> {
            var pattern = f.<End>int_();
            for (int i = 0; i < 100_000; i++) {
                pattern = f.seq(f.lit("."), pattern);
            }
            return pattern;
        });
        String dots = ".".repeat(100_000);

        assertThat(sprintf(format, 7L)).isEqualTo(dots + "7");
        assertThat(sscanf(dots + "7", format)).containsExactly(7L);
        assertThat(format).hasToString(dots + "%d");
    }

    @Test
    void anInterruptEndsAScan() {
        var format = Format.of(f -> f.int_());
        Thread.currentThread().interrupt();
        try {
            assertThat(format.scan("1").getLeft().kind()).isEqualTo(ProblemKind.INTERRUPTED);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void theDefaultLocaleDoesNotMatter() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            var format = Format.of(f -> f.seq(f.int_(Width.zeros(3)), f.decimal(1)));
            assertThat(sprintf(format, 5L, 2.5)).isEqualTo("0052.5");
        } finally {
            Locale.setDefault(before);
        }
    }
}
