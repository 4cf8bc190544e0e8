package dev.symantics.eval;

/** A term that goes on as some body, in another environment. In tail position it takes no stack. */
abstract class Jump<A> implements Delayed<A> {
    /** The body to go on with, after {@link Evaluation#continueIn} has been told its variables. */
    abstract Body<A> next(Env env);

    @Override
    public A in(Env env) {
        return env.run.call(this, env);
    }

    @Override
    public long intIn(Env env) {
        return (Long) env.run.call(this, env);
    }
}
