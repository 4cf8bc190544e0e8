package dev.symantics.initial;

import static dev.symantics.base.ExpSymLang.EXP_SYM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Depth;
import dev.symantics.eval.Eval;
import dev.symantics.initial.Exp.Add;
import dev.symantics.initial.Exp.Lit;
import dev.symantics.initial.Exp.Neg;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ExpTest {
    private static final Exp TI1 = new Add(new Lit(8), new Neg(new Add(new Lit(1), new Lit(2))));

    @Test
    void theRunningExample() {
        // snippet initial-exp
        Exp tree = Exp.of(EXP_SYM.term(s -> s.add(s.lit(8), s.neg(s.add(s.lit(1), s.lit(2))))));

        assertThat(tree).isEqualTo(new Add(new Lit(8), new Neg(new Add(new Lit(1), new Lit(2)))));
        assertThat(Rewrites.pushNeg(tree).toTerm()).hasToString("(8 + ((-1) + (-2)))");
        // end snippet
    }

    @Test
    void thePapersRewrites() {
        Exp ti3 = new Add(TI1, new Neg(new Neg(TI1)));

        assertThat(Rewrites.pushNeg(new Neg(TI1)).toTerm()).hasToString("((-8) + (1 + 2))");
        assertThat(norm(ti3).toTerm()).hasToString("(8 + ((-1) + ((-2) + (8 + ((-1) + (-2))))))");
    }

    @Test
    void aChainOf100000() {
        Exp chain = new Lit(0);
        for (int i = 0; i < 100_000; i++) {
            chain = new Add(new Neg(new Neg(chain)), new Lit(1));
        }
        Exp flat = norm(chain);

        assertThat(Eval.run(flat.toTerm())).isEqualTo(100_000);
        assertThat(Depth.<Boolean>run(() -> Exp.of(flat.toTerm()).equals(flat))).isTrue();
    }

    @Provide
    Arbitrary<Exp> trees() {
        return Arbitraries.recursive(
                () -> Arbitraries.longs().<Exp>map(Lit::new),
                smaller -> Arbitraries.oneOf(
                        smaller.map(Neg::new),
                        Combinators.combine(smaller, smaller).as(Add::new),
                        smaller),
                0,
                5);
    }

    @Property(seed = "1", tries = 200, edgeCases = EdgeCasesMode.NONE)
    void theConversionsAreInverse(@ForAll("trees") Exp tree) {
        assertThat(Exp.of(tree.toTerm())).isEqualTo(tree);
    }

    @Property(seed = "2", tries = 200, edgeCases = EdgeCasesMode.NONE)
    void normalizingKeepsTheValueAndGivesASumOfFactors(@ForAll("trees") Exp tree) {
        assertThat(Eval.run(norm(tree).toTerm())).isEqualTo(Eval.run(tree.toTerm()));
        assertThat(norm(tree)).matches(ExpTest::isSumOfFactors);
    }

    private static Exp norm(Exp exp) {
        return Rewrites.flatten(Rewrites.pushNeg(exp));
    }

    private static boolean isSumOfFactors(Exp exp) {
        return exp instanceof Add(Exp a, Exp b) ? isFactor(a) && isSumOfFactors(b) : isFactor(exp);
    }

    private static boolean isFactor(Exp exp) {
        return exp instanceof Lit || (exp instanceof Neg(Exp a) && a instanceof Lit);
    }
}
