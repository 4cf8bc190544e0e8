package dev.symantics.eval;

import dev.symantics.internal.Host;
import dev.symantics.internal.Scope;
import dev.symantics.internal.Uses;
import java.util.function.Function;

/**
 * A {@code lam}, whose value is a closure.
 *
 * @param kept the outer variables that the body uses
 */
record Lambda<A, B>(int binder, Strategy strategy, Body<B> body, Uses kept) implements Delayed<Function<A, B>> {
    static <A, B> Piece<Function<A, B>> of(int binder, Strategy strategy, Body<B> body) {
        Uses kept = body.uses().outside(binder);
        return Piece.leaf(new Lambda<>(binder, strategy, body, kept), kept);
    }

    @Override
    public Function<A, B> in(Env env) {
        return close(env.run.program, env.scope);
    }

    Closure<A, B> close(Evaluation.Program program, Scope<Object> outer) {
        Scope<Object> scope = outer.only(kept);
        return new Closure<>(this, program, scope, scope.copiedFrom(outer));
    }

    /** A function as Java sees it. The evaluator's own calls go straight to the body. */
    static final class Closure<A, B> implements Function<A, B>, Host.Own {
        final Lambda<A, B> lambda;
        final Evaluation.Program program;
        final Scope<Object> scope;

        /** How many entries of the scope are this closure's alone. A call that waits holds on to them. */
        final int copied;

        private Closure(Lambda<A, B> lambda, Evaluation.Program program, Scope<Object> scope, int copied) {
            this.lambda = lambda;
            this.program = program;
            this.scope = scope;
            this.copied = copied;
        }

        @Override
        @SuppressWarnings("unchecked") // the value of a lam has the type of that lam
        public B apply(A argument) {
            Scope<Object> inner = scope.with(lambda.binder, Host.given(argument));
            // A curried function that is given its next argument only makes another closure.
            return lambda.body.code() instanceof Lambda<?, ?> next && lambda.body.steps() == 0
                    ? (B) next.close(program, inner)
                    : program.evaluate(lambda.body, inner);
        }

        @Override
        public String toString() {
            return "<function>";
        }
    }
}
