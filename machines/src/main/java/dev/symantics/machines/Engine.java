package dev.symantics.machines;

import dev.symantics.Limits;
import dev.symantics.form.Denotation;
import dev.symantics.internal.Scope;
import java.util.function.Function;

/** An engine, loaded with one term. It is immutable, and all runs of that term and of its functions share it. */
abstract class Engine {
    final Limits limits;

    Engine(Limits limits) {
        this.limits = limits;
    }

    /** Runs a body of this engine's term to its value, and leaves the stack as it was. */
    abstract Object evaluate(Body body, Scope<Object> env, Run run);

    /** The value of the whole term. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // a well-typed term has a value of its type
    final <A> A valueOf(Body term) {
        return (A) Run.enter(this, term, new Scope<>());
    }

    /** Whether a closure or thunk is of this term, and so can be entered with no Java call. */
    @SuppressWarnings("ReferenceEquality")
    final boolean owns(Suspended suspended) {
        return suspended.engine == this;
    }

    /** Applies a function that is not this term's own. */
    @SuppressWarnings("unchecked") // a well-typed term applies a function only to what it takes
    static Object applyForeign(Object function, Object argument) {
        return ((Function<Object, Object>) function).apply(argument);
    }

    /** What a meaning takes for a binder. */
    final Object binder(int variables, Body body, Scope<Object> env) {
        return Denotation.function(variables, values -> {
            Scope<Object> inner = env;
            for (Object value : values) {
                inner = inner.with(value);
            }
            return Run.enter(this, body, inner);
        });
    }
}
