package dev.symantics.pcf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.initial.Exp;
import dev.symantics.initial.Rewrites;
import dev.symantics.transforms.Flatten;
import dev.symantics.transforms.PushNeg;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The initial rewrites match on trees and share no code with the final passes, so each checks the other. */
class InitialAgreesWithFinalTest {
    @Property(seed = "1", tries = 300)
    void pushingNegations(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int size) {
        Exp tree = tree(new SplittableRandom(seed), size);

        assertThat(Exp.of(PushNeg.apply(tree.toTerm()))).isEqualTo(Rewrites.pushNeg(tree));
    }

    /** The initial flattening does not look under a negation, so both are given what the paper gives it. */
    @Property(seed = "2", tries = 300)
    void flatteningOnceNegationsArePushed(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int size) {
        Exp tree = Rewrites.pushNeg(tree(new SplittableRandom(seed), size));

        assertThat(Exp.of(Flatten.apply(tree.toTerm()))).isEqualTo(Rewrites.flatten(tree));
    }

    private static Exp tree(SplittableRandom random, int literals) {
        if (random.nextInt(3) == 0) {
            return new Exp.Neg(tree(random, literals));
        }
        if (literals == 1) {
            return new Exp.Lit(random.nextLong(-99, 100));
        }
        int left = random.nextInt(1, literals);
        return new Exp.Add(tree(random, left), tree(random, literals - left));
    }
}
