package dev.symantics.machines.paper;

import static dev.symantics.base.SymanticsLang.SYMANTICS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Term;
import dev.symantics.base.Symantics;
import dev.symantics.debruijn.DeBruijn;
import dev.symantics.debruijn.Empty;
import dev.symantics.initial.Indexed;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.junit.jupiter.api.Test;

/** The equations of sections 4 and 5, on random open terms. */
@PropertyDefaults(tries = 300)
class LambdaLawsTest {
    private Random random = new Random(0);

    private Context<?> context(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        return Context.random(random);
    }

    @Property(seed = "1")
    void theStackEvaluatorIsAlphaOfTheEvaluator(@ForAll long seed) {
        correctness(context(seed), Context.sort(random, 2));
    }

    private <H, A> void correctness(Context<H> context, Sort<A> sort) {
        Indexed<H, A> t = context.term(sort, 5, random);
        Sort.assertSame(
                sort,
                LambdaEval.eval(t.fold(new LambdaEval()), context.env()),
                sort.universe().alpha(context.eval(t)),
                random);
    }

    @Property(seed = "2")
    void theOptimizingEvaluatorIsTheStackEvaluator(@ForAll long seed) {
        correctnessOpt(context(seed), Context.sort(random, 2));
    }

    private <H, A> void correctnessOpt(Context<H> context, Sort<A> sort) {
        CoDeBruijn<H, A> t = ToCoDeBruijn.narrow(context.term(sort, 5, random).fold(new ToCoDeBruijn()));
        Sort.assertSame(
                sort,
                t.eval(t.used().restrict(context.env())),
                LambdaEval.eval(t.forget(new LambdaEval()), context.env()),
                random);
    }

    @Property(seed = "3")
    void forgetUndoesTheConversion(@ForAll long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        forgetUndoesTheConversion(Context.EMPTY.term(Context.sort(random, 3), 5, random));
    }

    private <A> void forgetUndoesTheConversion(Indexed<Empty, A> t) {
        CoDeBruijn<Empty, A> converted = ToCoDeBruijn.narrow(t.fold(new ToCoDeBruijn()));
        assertThat(Indexed.of(DeBruijn.<A>of(converted::forget))).isEqualTo(t);
    }

    @Property(seed = "4")
    void projectionLemmas(@ForAll long seed) {
        projectionLemmas(context(seed));
    }

    private <H> void projectionLemmas(Context<H> context) {
        Subset<H> first = context.subsets().apply(random);
        Subset<H> second = context.subsets().apply(random);
        Restricted both = first.union(second).restrict(context.env());

        assertThat(first.project(second, both)).isEqualTo(first.restrict(context.env()));
        assertThat(second.project(first, both)).isEqualTo(second.restrict(context.env()));
    }

    @Test
    void aClosureDoesNotKeepAVariableThatNothingUses() {
        Term<Symantics<?>, Function<Long, Function<Function<Function<Long, Long>, Long>, Long>>> term =
                SYMANTICS.term(s -> s.lam(x -> s.lam(keep -> s.app(keep, s.lam(y -> y)))));

        assertThat(keepsItsArgument(Calculation.lambdaEval(term))).isTrue();
        assertThat(keepsItsArgument(Calculation.optimizingEval(term))).isFalse();
    }

    @Test
    void aClosureDoesNotKeepAVariableThatOnlyItsNeighbourUses() {
        Term<Symantics<?>, Function<Long, Function<Function<Function<Long, Long>, Long>, Long>>> term =
                SYMANTICS.term(s -> s.lam(x -> s.lam(keep -> s.app(s.let(x, z -> keep), s.lam(y -> y)))));

        assertThat(keepsItsArgument(Calculation.lambdaEval(term))).isTrue();
        assertThat(keepsItsArgument(Calculation.optimizingEval(term))).isFalse();
    }

    /** Whether the garbage collector finds the first argument still alive in the closure that is handed to the second. */
    private static boolean keepsItsArgument(
            Stacked<Function<Long, Function<Function<Function<Long, Long>, Long>, Long>>> term) {
        List<Stacked<Function<Long, Long>>> kept = new ArrayList<>();
        WeakReference<?> argument = run(term, Operations.taking(closure -> {
            kept.add(closure);
            return Operations.push(0);
        }));
        // The thread that ran the term may hold on to its work for a moment.
        for (int i = 0; i < 3 && !argument.refersTo(null); i++) {
            System.gc();
        }
        boolean alive = !argument.refersTo(null);
        assertThat(Universe.INT.gamma(Operations.apply(kept.getFirst(), Operations.push(7))))
                .isEqualTo(7);
        return alive;
    }

    private static <K> WeakReference<?> run(Stacked<Function<Long, Function<K, Long>>> term, Stacked<K> keep) {
        Stacked<Long> argument = Operations.push(1);
        Universe.INT.gamma(Operations.apply(Operations.apply(term, argument), keep));
        return new WeakReference<>(argument);
    }
}
