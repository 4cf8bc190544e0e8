package dev.symantics.initial;

import dev.symantics.Kind;
import dev.symantics.base.Symantics;
import java.util.function.Function;

/** The instance whose {@code repr} is the tree itself. */
final class IrBuilder<H> implements Symantics<Ir<H, ?>> {
    static <H, A> Ir<H, A> narrow(Kind<Ir<H, ?>, A> tree) {
        return (Ir<H, A>) tree;
    }

    @Override
    public Ir<H, Long> lit(long n) {
        return new Ir.Lit<>(n);
    }

    @Override
    public Ir<H, Long> neg(Kind<Ir<H, ?>, Long> a) {
        return new Ir.Neg<>(narrow(a));
    }

    @Override
    public Ir<H, Long> add(Kind<Ir<H, ?>, Long> a, Kind<Ir<H, ?>, Long> b) {
        return new Ir.Add<>(narrow(a), narrow(b));
    }

    @Override
    public <A, B> Ir<H, Function<A, B>> lam(Function<Kind<Ir<H, ?>, A>, Kind<Ir<H, ?>, B>> body) {
        return new Ir.Lam<>(x -> narrow(body.apply(x)));
    }

    @Override
    public <A, B> Ir<H, B> app(Kind<Ir<H, ?>, Function<A, B>> function, Kind<Ir<H, ?>, A> argument) {
        return new Ir.App<>(narrow(function), narrow(argument));
    }
}
