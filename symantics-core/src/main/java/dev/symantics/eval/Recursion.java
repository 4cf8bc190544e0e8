package dev.symantics.eval;

import dev.symantics.Kind;
import java.util.function.Function;

/** A fixed point. It is its own variable: each use goes on as the body, in the environment of the whole. */
final class Recursion<A> extends Jump<A> {
    private final int binder;
    private final Delayed<A> body;

    Recursion(int binder, Function<Kind<Eval, A>, Kind<Eval, A>> body) {
        this.binder = binder;
        this.body = Delayed.delayed(body.apply(this));
    }

    @Override
    Delayed<A> next(Env env) {
        env.run.continueIn(env.upTo(binder).during(env.run));
        return body;
    }

    @Override
    public A in(Env env) {
        // Making a closure runs nothing, so the usual recursive function needs no call.
        return body instanceof Lambda<?, ?> ? body.in(env.upTo(binder)) : super.in(env);
    }
}
