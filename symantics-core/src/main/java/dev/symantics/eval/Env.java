package dev.symantics.eval;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;

/**
 * The values of the variables in scope. An instance only hands it on.
 *
 * <p>It is an immutable stack. Binders are numbered as the evaluator meets them, so the numbers fall from top to bottom,
 * and a variable is found by its binder's number in logarithmic time: each entry also points far back, at distances
 * that follow the skew-binary numbers. A number, unlike a distance, is right wherever Java code reuses a term.
 */
public final class Env {
    /** The run in progress. Only that of the top entry counts. */
    final Run run;

    private final int binder;
    private final int size;
    private final Object value;
    private final Env parent;
    private final Env jump;

    /** The empty environment. */
    Env(Run run) {
        this.run = run;
        this.binder = 0;
        this.size = 0;
        this.value = this;
        this.parent = this;
        this.jump = this;
    }

    private Env(Run run, int binder, Object value, Env parent) {
        Env back = parent.jump;
        this.run = run;
        this.binder = binder;
        this.size = parent.size + 1;
        this.value = value;
        this.parent = parent;
        this.jump = parent.size - back.size == back.size - back.jump.size ? back.jump : parent;
    }

    /** Binds a variable. Later binders are dropped: the body was built before they existed. */
    Env with(int binder, Object value, Run run) {
        return new Env(run, binder, value, upTo(binder - 1));
    }

    /** The same variables, in another run. */
    @SuppressWarnings("ReferenceEquality")
    Env during(Run other) {
        return other == run ? this : size == 0 ? new Env(other) : new Env(other, binder, value, parent);
    }

    /** A variable's value, at the type that its binder gave it. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    <A> A get(int binder) {
        Env entry = upTo(binder);
        if (entry.binder != binder) {
            throw Problem.of(ProblemKind.UNBOUND_VARIABLE, "a variable is used outside its binder")
                    .exception();
        }
        return (A) entry.value;
    }

    /** The variables of this binder and of earlier ones. */
    Env upTo(int last) {
        Env env = this;
        while (env.binder > last) {
            env = env.jump.binder >= last ? env.jump : env.parent;
        }
        return env;
    }
}
