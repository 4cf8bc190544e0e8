package dev.symantics.machines.paper;

import static dev.symantics.machines.paper.Operations.apply;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;

/** The equations of section 2. Each is tried at a random type, on random stacks. */
@PropertyDefaults(tries = 200)
class ExpressionLawsTest {
    private Random random = new Random(0);

    private Expression<?> expression(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        return expression(Sort.random(random, 2));
    }

    private <A> Expression<A> expression(Sort<A> sort) {
        return new Expression<>(sort, random.nextLong());
    }

    @Property(seed = "1")
    void gammaUndoesAlpha(@ForAll long seed) {
        gammaUndoesAlpha(expression(seed).sort());
    }

    private <A> void gammaUndoesAlpha(Sort<A> sort) {
        A x = sort.sample(random);
        assertThat(sort.digest(sort.universe().gamma(sort.universe().alpha(x)))).isEqualTo(sort.digest(x));
    }

    @Property(seed = "2")
    void alphaUndoesGamma(@ForAll long seed) {
        alphaUndoesGamma(expression(seed));
    }

    private <A> void alphaUndoesGamma(Expression<A> e) {
        Universe<A> type = e.sort().universe();
        Sort.assertSame(e.sort(), type.alpha(type.gamma(e.stackEval())), e.stackEval(), random);
    }

    @Property(seed = "3")
    void eachStageIsAlphaOfTheEvaluator(@ForAll long seed) {
        eachStageIsAlphaOfTheEvaluator(expression(seed));
    }

    private <A> void eachStageIsAlphaOfTheEvaluator(Expression<A> e) {
        Code<A> code = Compile.onto(e.in(new Compile()), new Code.Halt<>());
        List<Stacked<A>> stages = List.of(
                e.stackEval(),
                StackCps.run(e.in(new StackCps<Stacked<A>>()), x -> x),
                code,
                code.<Stacked<A>>toCps(x -> x),
                TailMachine.execCps(e.in(new TailMachine()), new TailMachine.Stop<>()));
        for (Stacked<A> stage : stages) {
            Sort.assertSame(e.sort(), stage, e.sort().universe().alpha(e.eval()), random);
        }
    }

    @Property(seed = "4")
    void stackCpsCorrect(@ForAll long seed) {
        stackCpsCorrect(expression(seed));
    }

    private <A> void stackCpsCorrect(Expression<A> e) {
        Args<A, ?> stack = e.sort().args(random);
        Function<Stacked<A>, String> k = value -> "left " + value.run(stack);
        assertThat(StackCps.run(e.in(new StackCps<String>()), k)).isEqualTo(k.apply(e.stackEval()));
    }

    @Property(seed = "5")
    void compilerCorrectnessAndSpecification(@ForAll long seed) {
        compilerCorrectnessAndSpecification(expression(seed), Sort.random(random, 2));
    }

    private <A, B> void compilerCorrectnessAndSpecification(Expression<A> e, Sort<B> b) {
        Code<Function<A, B>> c =
                Compile.onto(expression(new Sort.Arrow<>(e.sort(), b)).in(new Compile()), new Code.Halt<>());
        Code<B> code = Compile.onto(e.in(new Compile()), c);
        Args<B, ?> stack = b.args(random);
        Function<Stacked<B>, Object> k = value -> value.run(stack);

        assertThat(k.apply(code)).isEqualTo(c.run(new Args.Arg<>(e.stackEval(), stack)));
        Object specified = StackCps.run(e.in(new StackCps<>()), x -> c.toCps(f -> k.apply(apply(f, x))));
        assertThat(code.toCps(k)).isEqualTo(specified);
    }

    @Property(seed = "6")
    void abstractMachineCorrect(@ForAll long seed) {
        abstractMachineCorrect(expression(seed), Sort.random(random, 1), Sort.random(random, 1));
    }

    private <A, B, C> void abstractMachineCorrect(Expression<A> e, Sort<B> b, Sort<C> c) {
        TailMachine.K<A, C> k = new TailMachine.Fun<>(
                expression(new Sort.Arrow<>(e.sort(), new Sort.Arrow<>(b, c))).stackEval(),
                new TailMachine.Arg<>(expression(b).in(new TailMachine()), new TailMachine.Stop<C>()));

        Sort.assertSame(
                c,
                TailMachine.execCps(e.in(new TailMachine()), k),
                TailMachine.finish(k.resume(e.stackEval())),
                random);
    }
}
