package dev.symantics.eval;

import dev.symantics.internal.Uses;

/** A variable that holds a value. */
record Variable<A>(int binder) implements Delayed<A> {
    static <A> Piece<A> of(int binder) {
        return Piece.leaf(new Variable<>(binder), Uses.of(binder));
    }

    @Override
    public A in(Env env) {
        return env.get(binder);
    }

    @Override
    public long intIn(Env env) {
        return env.<Long>get(binder);
    }
}
