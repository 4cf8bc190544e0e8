package dev.symantics.eval;

import java.util.function.Function;

/** An {@code app}: goes on as the body of the function, with the argument bound as that function asks. */
final class Application<A, B> extends Jump<B> {
    private final Delayed<Function<A, B>> function;
    private final Delayed<A> argument;

    Application(Delayed<Function<A, B>> function, Delayed<A> argument) {
        this.function = function;
        this.argument = argument;
    }

    @Override
    Delayed<B> next(Env env) {
        Run run = env.run;
        Function<A, B> callee = function.in(env);
        if (callee instanceof Lambda.Closure<A, B> closure && run.isOfSameTerm(closure.env.run)) {
            Lambda<A, B> lambda = closure.lambda;
            run.continueIn(closure.env.with(lambda.binder(), lambda.strategy().pass(argument, env), run));
            return lambda.body();
        }
        A value = argument.in(env);
        run.continueIn(env);
        return ignored -> run.callOut(() -> callee.apply(value));
    }
}
