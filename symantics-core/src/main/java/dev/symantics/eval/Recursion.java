package dev.symantics.eval;

import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.internal.Scope;
import dev.symantics.internal.Uses;
import java.util.function.Function;

/**
 * A fixed point. Its variable is bound to the very scope in which the body runs, so each use of the variable goes on as
 * that body in that scope.
 */
final class Recursion<A> {
    private final int binder;
    private final Body<A> body;
    private final Uses kept;

    private Recursion(int binder, Function<Kind<Eval, A>, Kind<Eval, A>> body, Limits limits) {
        this.binder = binder;
        this.body = Body.of(Piece.of(body.apply(Piece.calling(new Again(), Uses.of(binder)))), limits);
        this.kept = this.body.uses().outside(binder);
    }

    static <A> Piece<A> of(int binder, Function<Kind<Eval, A>, Kind<Eval, A>> body, Limits limits) {
        Recursion<A> recursion = new Recursion<>(binder, body, limits);
        return Piece.calling(recursion.new First(), recursion.kept);
    }

    /** Goes on as the body. */
    private abstract class Unrolling extends Jump<A> {
        abstract Scope<Object> scopeOfBody(Env env);

        @Override
        final Body<A> next(Env env) {
            env.run.continueIn(scopeOfBody(env), 0);
            return body;
        }

        @Override
        @SuppressWarnings("unchecked") // the value of a lam has the type of that lam
        public final A in(Env env) {
            // Making a closure runs nothing, so the usual recursive function needs no call.
            return body.code() instanceof Lambda<?, ?> lambda
                    ? (A) lambda.close(env.run.program, scopeOfBody(env))
                    : super.in(env);
        }
    }

    /** The {@code fix} itself. */
    private final class First extends Unrolling {
        @Override
        Scope<Object> scopeOfBody(Env env) {
            return env.scope.only(kept).withRecursive(binder, scope -> scope);
        }
    }

    /** A use of its variable. */
    private final class Again extends Unrolling {
        @Override
        Scope<Object> scopeOfBody(Env env) {
            return env.get(binder);
        }
    }
}
