package dev.symantics.testkit;

import static dev.symantics.pcf.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.pcf.Pcf;
import dev.symantics.type.Type;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    private static final Generator<Pcf<?>> TERMS = Generator.of(PCF);

    @Provide
    Arbitrary<Term<Pcf<?>, ?>> terms() {
        return TERMS.terms();
    }

    @Property(seed = "1", tries = 200)
    void aTermKnowsItsType(@ForAll("terms") Term<Pcf<?>, ?> term) {
        assertThat(term.type().isGround()).isTrue();
    }

    @Test
    void oneSeedGivesOneTerm() {
        assertThat(TERMS.term(7)).hasToString(Generator.of(PCF).term(7).toString());
        assertThat(LongStream.range(0, 100)
                        .mapToObj(seed -> TERMS.term(seed).toString())
                        .distinct())
                .hasSizeGreaterThan(95);
    }

    @Test
    void nearlyAllRunsEnd() {
        Limits limits = Limits.DEFAULT.withMaxSteps(2_000);
        long ended = LongStream.range(0, 1_000)
                .filter(seed -> SymanticsException.catching(() -> Eval.run(TERMS.term(Type.INT, seed), limits))
                        .isRight())
                .count();
        assertThat(ended).isBetween(900L, 999L);
    }
}
