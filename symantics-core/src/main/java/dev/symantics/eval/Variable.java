package dev.symantics.eval;

/** A variable that holds a value. */
record Variable<A>(int binder) implements Delayed<A> {
    @Override
    public A in(Env env) {
        return env.get(binder);
    }

    @Override
    public long intIn(Env env) {
        return env.<Long>get(binder);
    }
}
