package dev.symantics.machines.paper;

import dev.symantics.Kind;
import java.util.function.Function;

/**
 * Section 2.4, which fixes the order: the function, and then its argument. The law:
 * {@code stack-cps e k = k (stack-eval e)}.
 *
 * @param <C> the type of the answer
 */
final class StackCps<C> extends Stage.OfOperations<StackCps<C>> {
    private interface Cps<C, A> extends Kind<StackCps<C>, A> {
        C then(Function<Stacked<A>, C> k);
    }

    static <C, A> C run(Kind<StackCps<C>, A> e, Function<Stacked<A>, C> k) {
        return ((Cps<C, A>) e).then(k);
    }

    @Override
    <A> Kind<StackCps<C>, A> constant(Stacked<A> operation) {
        return (Cps<C, A>) k -> k.apply(operation);
    }

    @Override
    <A, B> Kind<StackCps<C>, B> app(Kind<StackCps<C>, Function<A, B>> function, Kind<StackCps<C>, A> argument) {
        return (Cps<C, B>) k -> run(function, f -> run(argument, x -> k.apply(Operations.apply(f, x))));
    }
}
