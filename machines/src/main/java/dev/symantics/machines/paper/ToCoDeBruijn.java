package dev.symantics.machines.paper;

import dev.symantics.Kind2;
import dev.symantics.debruijn.DeBruijnSym;
import dev.symantics.debruijn.With;
import java.util.function.Function;

/** Notes in each part of a term the paper's {@code variables} of that part. The law: {@code forget} undoes it. */
final class ToCoDeBruijn implements DeBruijnSym<CoDeBruijn<?, ?>> {
    static <H, A> CoDeBruijn<H, A> narrow(Kind2<CoDeBruijn<?, ?>, H, A> term) {
        return (CoDeBruijn<H, A>) term;
    }

    @Override
    public <H> CoDeBruijn<H, Long> lit(long n) {
        return new CoDeBruijn.Lit<>(new Subset.Stop<>(), n);
    }

    @Override
    public <H> CoDeBruijn<H, Long> neg(Kind2<CoDeBruijn<?, ?>, H, Long> a) {
        return new CoDeBruijn.Neg<>(used(a), narrow(a));
    }

    @Override
    public <H> CoDeBruijn<H, Long> add(Kind2<CoDeBruijn<?, ?>, H, Long> a, Kind2<CoDeBruijn<?, ?>, H, Long> b) {
        return new CoDeBruijn.Add<>(used(a).union(used(b)), narrow(a), narrow(b));
    }

    @Override
    public <H, A> CoDeBruijn<With<A, H>, A> z() {
        return new CoDeBruijn.Top<>(new Subset.Choice<>(true, new Subset.Stop<>()));
    }

    @Override
    public <H, X, A> CoDeBruijn<With<X, H>, A> s(Kind2<CoDeBruijn<?, ?>, H, A> term) {
        return new CoDeBruijn.Pop<>(new Subset.Choice<>(false, used(term)), narrow(term));
    }

    @Override
    public <H, A, B> CoDeBruijn<H, Function<A, B>> lam(Kind2<CoDeBruijn<?, ?>, With<A, H>, B> body) {
        return new CoDeBruijn.Lam<>(Subset.split(used(body)).tail(), narrow(body));
    }

    @Override
    public <H, A, B> CoDeBruijn<H, B> app(
            Kind2<CoDeBruijn<?, ?>, H, Function<A, B>> function, Kind2<CoDeBruijn<?, ?>, H, A> argument) {
        return new CoDeBruijn.App<>(used(function).union(used(argument)), narrow(function), narrow(argument));
    }

    private static <H> Subset<H> used(Kind2<CoDeBruijn<?, ?>, H, ?> term) {
        return narrow(term).used();
    }
}
