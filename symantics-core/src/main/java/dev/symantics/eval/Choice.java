package dev.symantics.eval;

import java.util.function.Function;

/** A term that goes on as one of its parts, in the same environment. */
record Choice<A>(Function<Env, Delayed<A>> choose) implements Delayed<A> {
    @Override
    public A in(Env env) {
        return choose.apply(env).in(env);
    }

    @Override
    public long intIn(Env env) {
        return choose.apply(env).intIn(env);
    }

    @Override
    public boolean boolIn(Env env) {
        return choose.apply(env).boolIn(env);
    }
}
