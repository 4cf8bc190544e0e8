package dev.symantics.machines.paper;

import static dev.symantics.machines.paper.Operations.apply;

import dev.symantics.Kind2;
import dev.symantics.debruijn.DeBruijnSym;
import dev.symantics.debruijn.With;
import java.util.function.Function;

/**
 * Section 5: a term that knows which variables each of its parts uses, and the evaluator that passes on no others. The
 * law: {@code t.eval(t.used().restrict(env)) = stack-eval (forget t) env}.
 *
 * @param <H> the types of the variables in scope
 * @param <A> the type of the term
 */
sealed interface CoDeBruijn<H, A> extends Kind2<CoDeBruijn<?, ?>, H, A> {
    Subset<H> used();

    /** The plain term, under any interpreter. */
    <R> Kind2<R, H, A> forget(DeBruijnSym<R> d);

    /** The paper's {@code stack-eval-opt}. */
    Stacked<A> eval(Restricted env);

    /** The second optimization: of two parts, each gets only what it uses. */
    private Stacked<A> evalBeside(CoDeBruijn<H, ?> other, Restricted env) {
        return eval(used().project(other.used(), env));
    }

    record Lit<H>(Subset<H> used, long n) implements CoDeBruijn<H, Long> {
        @Override
        public <R> Kind2<R, H, Long> forget(DeBruijnSym<R> d) {
            return d.lit(n);
        }

        @Override
        public Stacked<Long> eval(Restricted env) {
            return Operations.push(n);
        }
    }

    record Neg<H>(Subset<H> used, CoDeBruijn<H, Long> a) implements CoDeBruijn<H, Long> {
        @Override
        public <R> Kind2<R, H, Long> forget(DeBruijnSym<R> d) {
            return d.neg(a.forget(d));
        }

        @Override
        public Stacked<Long> eval(Restricted env) {
            return apply(Primitive.NEG.operation(), a.eval(env));
        }
    }

    record Add<H>(Subset<H> used, CoDeBruijn<H, Long> a, CoDeBruijn<H, Long> b) implements CoDeBruijn<H, Long> {
        @Override
        public <R> Kind2<R, H, Long> forget(DeBruijnSym<R> d) {
            return d.add(a.forget(d), b.forget(d));
        }

        @Override
        public Stacked<Long> eval(Restricted env) {
            return apply(apply(Operations.add(), a.evalBeside(b, env)), b.evalBeside(a, env));
        }
    }

    /** A variable, whose value is the only one in its environment. */
    record Top<H, A>(Subset<With<A, H>> used) implements CoDeBruijn<With<A, H>, A> {
        @Override
        public <R> Kind2<R, With<A, H>, A> forget(DeBruijnSym<R> d) {
            return d.z();
        }

        @Override
        public Stacked<A> eval(Restricted env) {
            return env.top();
        }
    }

    /** A term that does not see the nearest variable, so there is nothing to pop. */
    record Pop<H, X, A>(Subset<With<X, H>> used, CoDeBruijn<H, A> term) implements CoDeBruijn<With<X, H>, A> {
        @Override
        public <R> Kind2<R, With<X, H>, A> forget(DeBruijnSym<R> d) {
            return d.s(term.forget(d));
        }

        @Override
        public Stacked<A> eval(Restricted env) {
            return term.eval(env);
        }
    }

    record Lam<H, A, B>(Subset<H> used, CoDeBruijn<With<A, H>, B> body) implements CoDeBruijn<H, Function<A, B>> {
        @Override
        public <R> Kind2<R, H, Function<A, B>> forget(DeBruijnSym<R> d) {
            return d.lam(body.forget(d));
        }

        /** The first optimization: an unused variable never enters the environment. */
        @Override
        public Stacked<Function<A, B>> eval(Restricted env) {
            return Operations.taking(x -> body.eval(Subset.split(body.used()).keep() ? env.with(x) : env));
        }
    }

    record App<H, A, B>(Subset<H> used, CoDeBruijn<H, Function<A, B>> function, CoDeBruijn<H, A> argument)
            implements CoDeBruijn<H, B> {
        @Override
        public <R> Kind2<R, H, B> forget(DeBruijnSym<R> d) {
            return d.app(function.forget(d), argument.forget(d));
        }

        @Override
        public Stacked<B> eval(Restricted env) {
            return apply(function.evalBeside(argument, env), argument.evalBeside(function, env));
        }
    }
}
