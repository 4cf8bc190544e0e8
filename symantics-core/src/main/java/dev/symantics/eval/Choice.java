package dev.symantics.eval;

import java.util.function.Function;

/** A term that goes on as one of its parts, in the same environment. */
record Choice<A>(Function<Env, Delayed<A>> choose) implements Delayed<A> {
    @Override
    public A in(Env env) {
        return chosen(env).in(env);
    }

    @Override
    public long intIn(Env env) {
        return chosen(env).intIn(env);
    }

    @Override
    public boolean boolIn(Env env) {
        return chosen(env).boolIn(env);
    }

    /** A loop, so that a long table of {@code if}s takes no stack. */
    private Delayed<A> chosen(Env env) {
        Delayed<A> part = choose.apply(env);
        while (part instanceof Choice<A> choice) {
            part = choice.choose.apply(env);
        }
        return part;
    }
}
