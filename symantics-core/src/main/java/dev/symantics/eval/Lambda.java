package dev.symantics.eval;

import java.util.function.Function;

/** A {@code lam}, whose value is a closure. */
record Lambda<A, B>(int binder, Strategy strategy, Delayed<B> body) implements Delayed<Function<A, B>> {
    @Override
    public Function<A, B> in(Env env) {
        return new Closure<>(this, env);
    }

    /** A function as Java sees it. The evaluator's own calls go straight to the body. */
    static final class Closure<A, B> implements Function<A, B> {
        final Lambda<A, B> lambda;
        final Env env;

        Closure(Lambda<A, B> lambda, Env env) {
            this.lambda = lambda;
            this.env = env;
        }

        @Override
        public B apply(A argument) {
            if (lambda.body instanceof Lambda<?, ?>) {
                // A curried function that is given its next argument only makes another closure.
                return lambda.body.in(env.with(lambda.binder, argument, env.run));
            }
            Run run = env.run.resumed();
            return run.enter(lambda.body, env.with(lambda.binder, argument, run));
        }

        @Override
        public String toString() {
            return "<function>";
        }
    }
}
