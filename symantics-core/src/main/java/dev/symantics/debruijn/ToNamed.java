package dev.symantics.debruijn;

import dev.symantics.Kind;
import dev.symantics.Kind2;
import dev.symantics.base.Symantics;
import io.vavr.collection.List;
import java.util.function.Function;

/** From indices to names: a term is a function from the variables in scope, nearest first, to a named term. */
final class ToNamed<R> implements DeBruijnSym<ToNamed<R>> {
    interface Naming<R, H, A> extends Kind2<ToNamed<R>, H, A> {
        Kind<R, A> in(List<Kind<R, ?>> scope);
    }

    private final Symantics<R> named;

    ToNamed(Symantics<R> named) {
        this.named = named;
    }

    static <R, H, A> Kind<R, A> name(Kind2<ToNamed<R>, H, A> term, List<Kind<R, ?>> scope) {
        return ((Naming<R, H, A>) term).in(scope);
    }

    @Override
    public <H> Naming<R, H, Long> lit(long n) {
        return scope -> named.lit(n);
    }

    @Override
    public <H> Naming<R, H, Long> neg(Kind2<ToNamed<R>, H, Long> a) {
        return scope -> named.neg(name(a, scope));
    }

    @Override
    public <H> Naming<R, H, Long> add(Kind2<ToNamed<R>, H, Long> a, Kind2<ToNamed<R>, H, Long> b) {
        return scope -> named.add(name(a, scope), name(b, scope));
    }

    @Override
    @SuppressWarnings("unchecked") // The scope follows the environment's type entry by entry, which a list cannot say.
    public <H, A> Naming<R, With<A, H>, A> z() {
        return scope -> (Kind<R, A>) scope.head();
    }

    @Override
    public <H, X, A> Naming<R, With<X, H>, A> s(Kind2<ToNamed<R>, H, A> term) {
        return scope -> name(term, scope.tail());
    }

    @Override
    public <H, A, B> Naming<R, H, Function<A, B>> lam(Kind2<ToNamed<R>, With<A, H>, B> body) {
        return scope -> named.lam(x -> name(body, scope.prepend(x)));
    }

    @Override
    public <H, A, B> Naming<R, H, B> app(
            Kind2<ToNamed<R>, H, Function<A, B>> function, Kind2<ToNamed<R>, H, A> argument) {
        return scope -> named.app(name(function, scope), name(argument, scope));
    }
}
