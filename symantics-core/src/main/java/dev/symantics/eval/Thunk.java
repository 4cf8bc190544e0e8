package dev.symantics.eval;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An argument that has been passed and not yet evaluated. */
abstract class Thunk<A> {
    /** The term to go on with, after the run has been told its environment. */
    abstract Delayed<A> force(Env user);

    /** By name: evaluated at each use. */
    static final class Repeated<A> extends Thunk<A> {
        private final Delayed<A> term;
        private final Env env;

        Repeated(Delayed<A> term, Env env) {
            this.term = term;
            this.env = env;
        }

        @Override
        Delayed<A> force(Env user) {
            user.run.continueIn(env.during(user.run));
            return term;
        }
    }

    /** By need: evaluated once, even when threads share it. A failure is not remembered. */
    static final class Shared<A> extends Thunk<A> implements Delayed<A> {
        private final Delayed<A> term;

        /** Dropped once the value is known, so that a long loop does not keep its whole past. */
        private @Nullable Env env;

        private volatile @Nullable A value;

        Shared(Delayed<A> term, Env env) {
            this.term = term;
            this.env = env;
        }

        @Override
        Delayed<A> force(Env user) {
            user.run.continueIn(user);
            return this;
        }

        @Override
        public A in(Env user) {
            A known = value;
            return known != null ? known : evaluate(user.run);
        }

        // A thunk needs only older thunks, so locks are taken in one order.
        private synchronized A evaluate(Run run) {
            A known = value;
            if (known == null) {
                known = term.in(Objects.requireNonNull(env).during(run));
                value = known;
                env = null;
            }
            return known;
        }
    }

    /** A variable that holds a thunk, or a value that came from Java. */
    static final class Use<A> extends Jump<A> {
        private final int binder;

        Use(int binder) {
            this.binder = binder;
        }

        Object boundIn(Env env) {
            return env.get(binder);
        }

        @Override
        Delayed<A> next(Env env) {
            if (boundIn(env) instanceof Thunk<?>) {
                return env.<Thunk<A>>get(binder).force(env);
            }
            env.run.continueIn(env);
            return new Variable<>(binder);
        }
    }
}
