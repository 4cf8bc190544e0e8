package dev.symantics.eval;

import dev.symantics.internal.Uses;

/**
 * When the argument of a function is evaluated. Nothing else differs: a form's own arguments are evaluated as its
 * meaning asks, and a Java function is always given a value.
 */
public enum Strategy {
    /** Once, before the call. */
    BY_VALUE,
    /** At each use of the variable. */
    BY_NAME,
    /** At the first use of the variable, if there is one. */
    BY_NEED;

    /** What a function's variable is bound to. */
    <A> Object pass(Body<A> argument, Env env) {
        if (this == BY_VALUE) {
            return argument.code().in(env);
        } else if (argument.code() instanceof Thunk.Use<A> variable) {
            return variable.boundIn(env);
        }
        return this == BY_NAME ? new Thunk.Repeated<>(argument, env) : new Thunk.Shared<>(argument, env);
    }

    /** What a use of that variable does. */
    <A> Piece<A> variable(int binder) {
        return this == BY_VALUE ? Variable.of(binder) : Piece.calling(new Thunk.Use<>(binder), Uses.of(binder));
    }
}
