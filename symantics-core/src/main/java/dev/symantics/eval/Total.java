package dev.symantics.eval;

/** What {@link Delayed#total} makes: code with its author's word that it needs no watching. */
record Total<A>(Delayed<A> code) implements Delayed<A> {
    @Override
    public A in(Env env) {
        return code.in(env);
    }
}
