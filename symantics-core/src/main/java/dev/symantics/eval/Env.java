package dev.symantics.eval;

import dev.symantics.internal.Scope;

/** The values of the variables in scope, and the run in progress. An instance only hands it on. */
public final class Env {
    final Evaluation run;

    /**
     * A variable goes by the number of its binder, and binders are numbered as the evaluator meets them. A number, unlike
     * a distance, stays right when Java code uses one piece of a term at several depths.
     */
    final Scope<Object> scope;

    Env(Evaluation run, Scope<Object> scope) {
        this.run = run;
        this.scope = scope;
    }

    /** A variable's value, at the type that its binder gave it. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    <A> A get(int binder) {
        return (A) scope.get(binder);
    }
}
