package example.printing;

import static dev.symantics.pcf.PcfLang.PCF;
import static example.printing.TangleLang.TANGLE;
import static example.printing.TerseLang.TERSE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Lang;
import dev.symantics.testkit.Generator;
import dev.symantics.testkit.Law;
import dev.symantics.testkit.Trial;
import example.printing.TangleSym.Sheet;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Random terms are printed, formatted and read back. */
class TextLawsTest {
    private static final int TERMS = Integer.getInteger("terms", 80);
    private static final long SEED = Long.getLong("seed", 0);
    private static final String SOURCE = "the source round-trips";

    private static <L> Trial<L> trial(Lang<L> language) {
        return Trial.of(Generator.of(language).withSamples(Sheet.class, List.of(new Sheet(3))))
                .withTerms(TERMS)
                .withSeed(SEED);
    }

    @Test
    void everyTermOfTheStandardLanguageHasAText() {
        assertThat(trial(PCF).check(Law.textRoundTrips()).values()).hasSize(3).containsOnly(TERMS);
    }

    @Test
    void soHasEveryTermOfATangledOneThatAllowsCalls() {
        assertThat(trial(TANGLE).check(Law.roundTrips()))
                .containsEntry(SOURCE, TERMS)
                .doesNotContainKey("the view round-trips");
    }

    @Test
    void withNoCallsATextIsStillNeverAnotherTerm() {
        assertThat(trial(TERSE).check(Law.roundTrips()).get(SOURCE)).isGreaterThan(TERMS / 4);
    }

    @Test
    void theViewIsHeldToItsLawWhereItCanSpellTheLanguage() {
        assertThat(trial(PCF).withTerms(5).check(Law.roundTrips()))
                .containsKey("the view round-trips")
                .doesNotContainKey(SOURCE);
    }
}
