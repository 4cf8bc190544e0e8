package dev.symantics.machines;

import dev.symantics.internal.Scope;
import java.util.function.Function;
import java.util.function.Supplier;

/** A body with the values of its variables. It is first-order data to its engine, and a function to Java. */
abstract sealed class Suspended {
    final Engine engine;
    final Body body;
    final Scope<Object> env;

    private Suspended(Engine engine, Body body, Scope<Object> env, boolean recursive) {
        this.engine = engine;
        this.body = body;
        this.env = recursive ? env.with(this) : env;
    }

    /** The value of a {@code lam}: a body that waits for one more variable. */
    static final class Closure extends Suspended implements Function<Object, Object> {
        Closure(Engine engine, Body body, Scope<Object> env) {
            super(engine, body, env, false);
        }

        @Override
        public Object apply(Object argument) {
            return Run.enter(engine, body, env.with(argument));
        }

        @Override
        public String toString() {
            return "<function>";
        }
    }

    /** A body that is evaluated again at each use. */
    static final class Thunk extends Suspended implements Supplier<Object> {
        private Thunk(Engine engine, Body body, Scope<Object> env, boolean recursive) {
            super(engine, body, env, recursive);
        }

        /** An argument on demand. */
        static Thunk of(Engine engine, Body body, Scope<Object> env) {
            return new Thunk(engine, body, env, false);
        }

        /** A fixed point, which is the last variable of its own environment. */
        static Thunk recursive(Engine engine, Body body, Scope<Object> env) {
            return new Thunk(engine, body, env, true);
        }

        @Override
        public Object get() {
            return Run.enter(engine, body, env);
        }
    }
}
