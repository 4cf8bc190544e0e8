package dev.symantics.debruijn;

import dev.symantics.Depth;
import dev.symantics.Kind2;
import dev.symantics.Limits;
import java.util.function.Function;

/** The paper's {@code R}: a term is a function from its environment to its value. No lookup can fail. */
final class Evaluator implements DeBruijnSym<Evaluator> {
    interface Value<H, A> extends Kind2<Evaluator, H, A> {
        A in(H env, Run run);
    }

    static <A> A eval(Kind2<Evaluator, Empty, A> closed, Limits limits) {
        return new Run(limits).eval(closed, Empty.EMPTY);
    }

    @Override
    public <H> Value<H, Long> lit(long n) {
        return (env, run) -> n;
    }

    @Override
    public <H> Value<H, Long> neg(Kind2<Evaluator, H, Long> a) {
        return (env, run) -> -run.eval(a, env);
    }

    @Override
    public <H> Value<H, Long> add(Kind2<Evaluator, H, Long> a, Kind2<Evaluator, H, Long> b) {
        return (env, run) -> run.eval(a, env) + run.eval(b, env);
    }

    @Override
    public <H, A> Value<With<A, H>, A> z() {
        return (env, run) -> env.nearest();
    }

    @Override
    public <H, X, A> Value<With<X, H>, A> s(Kind2<Evaluator, H, A> term) {
        return (env, run) -> run.eval(term, env.outer());
    }

    @Override
    public <H, A, B> Value<H, Function<A, B>> lam(Kind2<Evaluator, With<A, H>, B> body) {
        return (env, run) -> new Closure<>(body, env, run.limits);
    }

    @Override
    public <H, A, B> Value<H, B> app(Kind2<Evaluator, H, Function<A, B>> function, Kind2<Evaluator, H, A> argument) {
        return (env, run) -> run.call(run.eval(function, env), run.eval(argument, env));
    }

    /** The value of a lambda. A call of it from Java is a run of its own. */
    private record Closure<H, A, B>(Kind2<Evaluator, With<A, H>, B> body, H env, Limits limits)
            implements Function<A, B> {
        @Override
        public B apply(A argument) {
            return Depth.run(() -> new Run(limits).call(this, argument));
        }

        B enter(A argument, Run run) {
            return run.eval(body, new With<>(argument, env));
        }

        @Override
        public String toString() {
            return "<function>";
        }
    }

    /** One evaluation, held to its limits. */
    static final class Run {
        private final Limits limits;
        private long steps;
        private int calls;

        private Run(Limits limits) {
            this.limits = limits;
        }

        <H, A> A eval(Kind2<Evaluator, H, A> term, H env) {
            Limits.checkInterrupt();
            if (++steps > limits.maxSteps()) {
                throw limits.tooManySteps().exception();
            }
            return ((Value<H, A>) term).in(env, this);
        }

        <A, B> B call(Function<A, B> function, A argument) {
            if (++calls > limits.maxCalls()) {
                throw limits.tooManyCalls().exception();
            }
            B result = function instanceof Closure<?, A, B> own ? own.enter(argument, this) : function.apply(argument);
            calls--;
            return result;
        }
    }
}
