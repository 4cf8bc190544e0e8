package dev.symantics.machines.paper;

import static dev.symantics.machines.paper.Operations.apply;

import dev.symantics.Kind2;
import dev.symantics.debruijn.DeBruijnSym;
import dev.symantics.debruijn.With;
import java.util.function.Function;

/** Section 4. The law: {@code stack-eval t (map alpha env) = alpha (eval t env)}. */
final class LambdaEval implements DeBruijnSym<LambdaEval> {
    interface Open<H, A> extends Kind2<LambdaEval, H, A> {
        Stacked<A> in(Env<H> env);
    }

    static <H, A> Stacked<A> eval(Kind2<LambdaEval, H, A> term, Env<H> env) {
        return ((Open<H, A>) term).in(env);
    }

    @Override
    public <H> Open<H, Long> lit(long n) {
        return env -> Operations.push(n);
    }

    @Override
    public <H> Open<H, Long> neg(Kind2<LambdaEval, H, Long> a) {
        return env -> apply(Primitive.NEG.operation(), eval(a, env));
    }

    @Override
    public <H> Open<H, Long> add(Kind2<LambdaEval, H, Long> a, Kind2<LambdaEval, H, Long> b) {
        return env -> apply(apply(Operations.add(), eval(a, env)), eval(b, env));
    }

    @Override
    public <H, A> Open<With<A, H>, A> z() {
        return env -> Env.split(env).top();
    }

    @Override
    public <H, X, A> Open<With<X, H>, A> s(Kind2<LambdaEval, H, A> term) {
        return env -> eval(term, Env.split(env).rest());
    }

    /** {@code enter f env (x, s) = f (x : env) s}. */
    @Override
    public <H, A, B> Open<H, Function<A, B>> lam(Kind2<LambdaEval, With<A, H>, B> body) {
        return env -> Operations.taking(x -> eval(body, new Env.Cons<>(x, env)));
    }

    @Override
    public <H, A, B> Open<H, B> app(Kind2<LambdaEval, H, Function<A, B>> function, Kind2<LambdaEval, H, A> argument) {
        return env -> apply(eval(function, env), eval(argument, env));
    }
}
