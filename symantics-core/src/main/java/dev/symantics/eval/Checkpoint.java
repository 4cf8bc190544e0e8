package dev.symantics.eval;

/** Code that is counted against the stack before it runs. One stands at every few levels of a deep term. */
record Checkpoint<A>(Delayed<A> code, int bytes) implements Delayed<A> {
    @Override
    public A in(Env env) {
        A value = env.run.hold(bytes) ? code.in(env) : env.run.evaluateDeeper(code, env);
        env.run.release(bytes);
        return value;
    }

    @Override
    public long intIn(Env env) {
        long value = env.run.hold(bytes) ? code.intIn(env) : (Long) env.run.evaluateDeeper(code, env);
        env.run.release(bytes);
        return value;
    }
}
