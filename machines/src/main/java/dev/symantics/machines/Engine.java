package dev.symantics.machines;

import dev.symantics.Limits;
import dev.symantics.form.Denotation;
import dev.symantics.internal.Scope;

/** An engine, loaded with one term. It is immutable, and all runs of that term and of its functions share it. */
abstract class Engine {
    final Limits limits;

    /** The size of the term. */
    final int forms;

    Engine(Limits limits, int forms) {
        this.forms = forms;
        this.limits = limits;
    }

    /** Runs a body of this engine's term to its value, and leaves the stack as it was. */
    abstract Object evaluate(Body body, Scope<Object> env, Execution run);

    /** The value of the whole term. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // a well-typed term has a value of its type
    final <A> A valueOf(Body term) {
        return (A) Execution.evaluate(this, term, new Scope<>());
    }

    /** Whether a closure or thunk is of this term, and so can be entered with no Java call. */
    @SuppressWarnings("ReferenceEquality")
    final boolean owns(Suspended suspended) {
        return suspended.engine == this;
    }

    /** What a meaning takes for a binder. */
    final Object binder(int variables, Enclosed code, Scope<Object> outer) {
        if (variables == 1) {
            return new Suspended.Closure(this, code, outer);
        }
        Scope<Object> env = outer.only(code.kept());
        return Denotation.function(variables, values -> {
            Scope<Object> inner = env;
            for (int i = 0; i < variables; i++) {
                inner = inner.with(code.level() + i, values.get(i));
            }
            return Execution.evaluate(this, code.body(), inner);
        });
    }
}
