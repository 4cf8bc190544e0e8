package dev.symantics.linear;

import dev.symantics.Limits;
import dev.symantics.internal.PlainRun;
import dev.symantics.linear.Context.Free;
import dev.symantics.linear.Context.Ordinary;
import dev.symantics.linear.Context.Used;
import dev.symantics.linear.Context.With;
import io.vavr.collection.List;
import java.util.function.Function;

/** The evaluator, by value. javac has counted the uses of each variable, so here all kinds of variable are alike. */
final class Evaluator implements MixedSym<Evaluator> {
    interface Value<I, O, A> extends Kind3<Evaluator, I, O, A> {
        A in(List<Object> variables, PlainRun run);
    }

    private final Limits limits;

    Evaluator(Limits limits) {
        this.limits = limits;
    }

    <A> A run(Kind3<Evaluator, ?, ?, A> closed) {
        return PlainRun.start(limits, run -> eval(closed, List.empty(), run));
    }

    @Override
    public <H> Value<H, H, Long> lit(long value) {
        return (variables, run) -> value;
    }

    @Override
    public <I, H, O> Value<I, O, Long> add(Kind3<Evaluator, I, H, Long> a, Kind3<Evaluator, H, O, Long> b) {
        return (variables, run) -> eval(a, variables, run) + eval(b, variables, run);
    }

    @Override
    public <A, H> Value<With<Free<A>, H>, With<Used, H>, A> z() {
        return nearest();
    }

    @Override
    public <V, I, O, A> Value<With<V, I>, With<V, O>, A> s(Kind3<Evaluator, I, O, A> term) {
        return (variables, run) -> eval(term, variables.tail(), run);
    }

    @Override
    public <A, B, I, O> Value<I, O, LinearFunction<A, B>> lam(
            Kind3<Evaluator, With<Free<A>, I>, With<Used, O>, B> body) {
        return affineLam(body);
    }

    @Override
    public <A, B, I, H, O> Value<I, O, B> app(
            Kind3<Evaluator, I, H, LinearFunction<A, B>> function, Kind3<Evaluator, H, O, A> argument) {
        return (variables, run) -> call(eval(function, variables, run), eval(argument, variables, run), run);
    }

    @Override
    public <A, B, V, I, O> Value<I, O, LinearFunction<A, B>> affineLam(
            Kind3<Evaluator, With<Free<A>, I>, With<V, O>, B> body) {
        return (variables, run) -> new Closure<>(body, variables, limits);
    }

    @Override
    public <A, H> Value<With<Ordinary<A>, H>, With<Ordinary<A>, H>, A> ordinaryZ() {
        return nearest();
    }

    @Override
    public <A, B, I, O> Value<I, O, Function<A, B>> ordinaryLam(
            Kind3<Evaluator, With<Ordinary<A>, I>, With<Ordinary<A>, O>, B> body) {
        return (variables, run) -> new Closure<>(body, variables, limits);
    }

    @Override
    public <A, B, I, O> Value<I, O, B> ordinaryApp(
            Kind3<Evaluator, I, O, Function<A, B>> function, Kind3<Evaluator, O, O, A> argument) {
        return (variables, run) -> call(eval(function, variables, run), eval(argument, variables, run), run);
    }

    @SuppressWarnings("unchecked") // A context has no values, but it does say that the nearest variable is an A.
    private static <I, O, A> Value<I, O, A> nearest() {
        return (variables, run) -> (A) variables.head();
    }

    private static <A, B> B call(Function<A, B> function, A argument, PlainRun run) {
        return function instanceof Closure<A, B> closure
                ? closure.call(argument, run)
                : PlainRun.applyJava(function, argument);
    }

    private static <A> A eval(Kind3<Evaluator, ?, ?, A> term, List<Object> variables, PlainRun run) {
        return run.form(() -> ((Value<?, ?, A>) term).in(variables, run));
    }

    /** The value of a lambda. A call from a term is part of that term's run; a call from Java is a run of its own. */
    private static final class Closure<A, B> implements LinearFunction<A, B> {
        private final Kind3<Evaluator, ?, ?, B> body;
        private final List<Object> variables;
        private final Limits limits;

        Closure(Kind3<Evaluator, ?, ?, B> body, List<Object> variables, Limits limits) {
            this.body = body;
            this.variables = variables;
            this.limits = limits;
        }

        @Override
        public B apply(A argument) {
            return PlainRun.start(limits, run -> call(argument, run));
        }

        B call(A argument, PlainRun run) {
            return run.call(() -> eval(body, variables.prepend(argument), run));
        }
    }
}
