package example.printing;

import static example.printing.TangleLang.TANGLE;
import static example.printing.TerseLang.TERSE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Limits;
import dev.symantics.Source;
import dev.symantics.serialize.TermReader;
import example.printing.TangleSym.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The brackets, blanks and calls that a tangled notation needs, and no others. */
class BracketsTest {
    private static final TermReader.OfRecord<Tangle<?>, Sheet> READER =
            TermReader.of(TANGLE).withInputs(Sheet.class);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(1 ^ 2) ^ 3 ^ 4",
                "(1 + 2) ++ (3 + 4)",
                "(1 <=> 2) <=> 3",
                "1 / *2 + 3",
                "1 / *2 is even",
                "1 / (*2) + 3",
                "not 1 < 2 && true",
                "true between (true && false) && true",
                "given true take (given false take 1) otherwise given true take 2",
                "let `a b` = (1 in [1]) in `a b` && 2 in []",
                "case when true then 1 when false then 2 else @3 end",
                "{1; 2: true ? 3 : 4}",
                "(-1)% * -1%",
                "'it''s'.`a b`",
                "addExacts(0.1, 0.2)",
                "real('NaN')"
            })
    void aTermComesBackAsItWasWritten(String text) {
        assertThat(READER.source(READER.read(text).get())).isEqualTo(text);
    }

    @Test
    void aLiteralThatNothingSpellsIsRefused() {
        assertThatThrownBy(() -> TermReader.of(TERSE).source(TERSE.term(s -> s.real(Double.NaN))))
                .hasMessageContaining("no token for the literal 'NaN' of 'real'");
    }

    @Test
    void withNoBindingFormAnArgumentIsRepeated() {
        var reader = TermReader.of(TERSE).withLibrary(Source.of("shared", "square(n) = n * n"));

        assertThat(reader.source(reader.read("square(1 + 2)").get())).isEqualTo("(1 + 2) * (1 + 2)");
        assertThatThrownBy(() -> reader.withLimits(Limits.UNTRUSTED)
                        .source(reader.read("square(".repeat(40) + "2" + ")".repeat(40))
                                .get()))
                .hasMessageContaining("size limit");
    }

    @Test
    void signsAreNotGluedIntoComments() {
        assertThat(READER.format(Source.of("1-  - -2/ * /* c */ * 3")).get()).isEqualTo("1 - - -2 / * /* c */ *3\n");
    }
}
