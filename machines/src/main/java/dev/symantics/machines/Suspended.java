package dev.symantics.machines;

import dev.symantics.internal.Host;
import dev.symantics.internal.Scope;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A body with the values of those variables that it uses. It is first-order data to its engine, and a function to Java.
 */
abstract sealed class Suspended implements Host.Own {
    final Engine engine;
    final Enclosed code;
    final Scope<Object> env;

    /** How many entries of the environment are this object's alone. A call that waits holds on to them. */
    final int copied;

    private Suspended(Engine engine, Enclosed code, Scope<Object> outer, boolean recursive) {
        Scope<Object> kept = outer.only(code.kept());
        this.engine = engine;
        this.code = code;
        this.copied = recursive ? 0 : kept.copiedFrom(outer);
        this.env = recursive ? kept.with(code.level(), this) : kept;
    }

    /** The value of a {@code lam}: a body that waits for one more variable. */
    static final class Closure extends Suspended implements Function<Object, Object> {
        Closure(Engine engine, Enclosed code, Scope<Object> outer) {
            super(engine, code, outer, false);
        }

        Scope<Object> given(Object argument) {
            return env.with(code.level(), argument);
        }

        @Override
        public Object apply(Object argument) {
            return Execution.evaluate(engine, code.body(), given(Host.given(argument)));
        }

        @Override
        public String toString() {
            return "<function>";
        }
    }

    /** A body that is evaluated again at each use. */
    static final class Thunk extends Suspended implements Supplier<Object> {
        private Thunk(Engine engine, Enclosed code, Scope<Object> outer, boolean recursive) {
            super(engine, code, outer, recursive);
        }

        /** An argument on demand. */
        static Thunk of(Engine engine, Enclosed code, Scope<Object> outer) {
            return new Thunk(engine, code, outer, false);
        }

        /** A fixed point, which is the last variable of its own environment. */
        static Thunk recursive(Engine engine, Enclosed code, Scope<Object> outer) {
            return new Thunk(engine, code, outer, true);
        }

        @Override
        public Object get() {
            return Execution.evaluate(engine, code.body(), env);
        }
    }
}
