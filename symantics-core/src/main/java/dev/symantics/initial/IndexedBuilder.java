package dev.symantics.initial;

import dev.symantics.Kind2;
import dev.symantics.debruijn.DeBruijnSym;
import dev.symantics.debruijn.With;
import java.util.function.Function;

/** The instance whose {@code repr} is the tree itself. */
final class IndexedBuilder implements DeBruijnSym<Indexed<?, ?>> {
    static <H, A> Indexed<H, A> narrow(Kind2<Indexed<?, ?>, H, A> tree) {
        return (Indexed<H, A>) tree;
    }

    @Override
    public <H> Indexed<H, Long> lit(long n) {
        return new Indexed.Lit<>(n);
    }

    @Override
    public <H> Indexed<H, Long> neg(Kind2<Indexed<?, ?>, H, Long> a) {
        return new Indexed.Neg<>(narrow(a));
    }

    @Override
    public <H> Indexed<H, Long> add(Kind2<Indexed<?, ?>, H, Long> a, Kind2<Indexed<?, ?>, H, Long> b) {
        return new Indexed.Add<>(narrow(a), narrow(b));
    }

    @Override
    public <H, A> Indexed<With<A, H>, A> z() {
        return new Indexed.Z<>();
    }

    @Override
    public <H, X, A> Indexed<With<X, H>, A> s(Kind2<Indexed<?, ?>, H, A> term) {
        return new Indexed.S<>(narrow(term));
    }

    @Override
    public <H, A, B> Indexed<H, Function<A, B>> lam(Kind2<Indexed<?, ?>, With<A, H>, B> body) {
        return new Indexed.Lam<>(narrow(body));
    }

    @Override
    public <H, A, B> Indexed<H, B> app(
            Kind2<Indexed<?, ?>, H, Function<A, B>> function, Kind2<Indexed<?, ?>, H, A> argument) {
        return new Indexed.App<>(narrow(function), narrow(argument));
    }
}
