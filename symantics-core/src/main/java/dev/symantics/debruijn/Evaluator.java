package dev.symantics.debruijn;

import dev.symantics.Kind2;
import dev.symantics.Limits;
import dev.symantics.internal.PlainRun;
import java.util.function.Function;

/** The paper's {@code R}: a term is a function from its environment to its value. No lookup can fail. */
final class Evaluator implements DeBruijnSym<Evaluator> {
    interface Value<H, A> extends Kind2<Evaluator, H, A> {
        A in(H env, PlainRun run);
    }

    static <A> A eval(Kind2<Evaluator, Empty, A> closed, Limits limits) {
        return PlainRun.start(limits, run -> eval(closed, Empty.EMPTY, run));
    }

    @Override
    public <H> Value<H, Long> lit(long n) {
        return (env, run) -> n;
    }

    @Override
    public <H> Value<H, Long> neg(Kind2<Evaluator, H, Long> a) {
        return (env, run) -> -eval(a, env, run);
    }

    @Override
    public <H> Value<H, Long> add(Kind2<Evaluator, H, Long> a, Kind2<Evaluator, H, Long> b) {
        return (env, run) -> eval(a, env, run) + eval(b, env, run);
    }

    @Override
    public <H, A> Value<With<A, H>, A> z() {
        return (env, run) -> env.nearest();
    }

    @Override
    public <H, X, A> Value<With<X, H>, A> s(Kind2<Evaluator, H, A> term) {
        return (env, run) -> eval(term, env.outer(), run);
    }

    @Override
    public <H, A, B> Value<H, Function<A, B>> lam(Kind2<Evaluator, With<A, H>, B> body) {
        return (env, run) -> new Closure<>(body, env, run.limits());
    }

    @Override
    public <H, A, B> Value<H, B> app(Kind2<Evaluator, H, Function<A, B>> function, Kind2<Evaluator, H, A> argument) {
        return (env, run) -> call(eval(function, env, run), eval(argument, env, run), run);
    }

    /** The value of a lambda. A call of it from Java is a run of its own. */
    private record Closure<H, A, B>(Kind2<Evaluator, With<A, H>, B> body, H env, Limits limits)
            implements Function<A, B> {
        @Override
        public B apply(A argument) {
            return PlainRun.start(limits, run -> call(this, argument, run));
        }

        B enter(A argument, PlainRun run) {
            return eval(body, new With<>(argument, env), run);
        }

        @Override
        public String toString() {
            return "<function>";
        }
    }

    private static <H, A> A eval(Kind2<Evaluator, H, A> term, H env, PlainRun run) {
        return run.form(() -> ((Value<H, A>) term).in(env, run));
    }

    private static <A, B> B call(Function<A, B> function, A argument, PlainRun run) {
        return run.call(() -> function instanceof Closure<?, A, B> own
                ? own.enter(argument, run)
                : PlainRun.applyJava(function, argument));
    }
}
