package dev.symantics.machines.paper;

import dev.symantics.debruijn.Empty;
import java.util.function.Function;

/**
 * A type of the paper's universe, with the conversions between its two semantics. They are inverse to each other.
 *
 * @param <A> the type in the direct semantics
 */
public final class Universe<A> {
    /** Integers, where the paper has natural numbers. */
    public static final Universe<Long> INT = new Universe<>(
            Operations.Push::new, f -> f.run(new Args.ForInt<>(Empty.EMPTY)).top());

    public static final Universe<Boolean> BOOL = new Universe<>(
            Operations.Push::new, f -> f.run(new Args.ForBool<>(Empty.EMPTY)).top());

    private final Function<A, Stacked<A>> alpha;
    private final Function<Stacked<A>, A> gamma;

    private Universe(Function<A, Stacked<A>> alpha, Function<Stacked<A>, A> gamma) {
        this.alpha = alpha;
        this.gamma = gamma;
    }

    /** The type {@code a -> b}. */
    public static <A, B> Universe<Function<A, B>> function(Universe<A> a, Universe<B> b) {
        return new Universe<>(
                f -> Operations.taking(x -> b.alpha(f.apply(a.gamma(x)))),
                f -> x -> b.gamma(Operations.apply(f, a.alpha(x))));
    }

    /** From the direct semantics to the stack semantics. */
    public Stacked<A> alpha(A value) {
        return alpha.apply(value);
    }

    /** From the stack semantics to the direct semantics. */
    public A gamma(Stacked<A> value) {
        return gamma.apply(value);
    }
}
