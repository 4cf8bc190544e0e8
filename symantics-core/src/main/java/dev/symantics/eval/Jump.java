package dev.symantics.eval;

/** A term that goes on as another term, in another environment. In tail position it takes no stack. */
abstract class Jump<A> implements Delayed<A> {
    /** The term to go on with, after {@link Run#continueIn} has been told its environment. */
    abstract Delayed<A> next(Env env);

    @Override
    public A in(Env env) {
        return env.run.call(this, env);
    }
}
