package dev.symantics.tdpe;

import dev.symantics.Kind;
import dev.symantics.base.ExpSym;
import dev.symantics.base.LamSym;
import dev.symantics.boolfix.BoolSym;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Type-directed partial evaluation: reify and reflect, as a family indexed by type. A polymorphic Java function cannot
 * tell that its arguments are terms, so running it on variables writes out its own source.
 *
 * {@snippet :
 * static <A> Function<A, A> twice(Function<A, A> f) { return f.andThen(f); }
 *
 * SYMANTICS.term(s -> {
 *     var t = new Tdpe<>(s);
 *     var endo = t.function(t.<Long>base(), t.<Long>base());
 *     return t.function(endo, endo).reify(f -> twice(f));   // (\x0 -> (\x1 -> (x0 (x0 x1))))
 * });
 * }
 *
 * <p>The Java function must have no effects: it runs whenever the term is interpreted, and once for each way through its
 * {@linkplain #bool truth values}. Make a {@code Tdpe} inside the term that uses it; it is for one thread.
 *
 * @param <R> the witness of an interpreter
 */
public final class Tdpe<R> {
    private final LamSym<R> s;
    private final Branches<R> branches = new Branches<>();

    public Tdpe(LamSym<R> s) {
        this.s = s;
    }

    /** A type that the Java function knows nothing about. Its values are terms already. */
    public <A> TwoWay<R, Kind<R, A>, A> base() {
        return new TwoWay<>(value -> value, term -> term);
    }

    /** The type {@code from -> to}. */
    public <G, H, A, B> TwoWay<R, Function<G, H>, Function<A, B>> function(TwoWay<R, G, A> from, TwoWay<R, H, B> to) {
        return new TwoWay<>(reifying(from, to), reflecting(from, to));
    }

    /** A function type whose result can only be reified, such as {@code Bool -> Int} with a Java {@code Long}. */
    public <G, H, A, B> Reify<R, Function<G, H>, Function<A, B>> reifying(Reflect<R, G, A> from, Reify<R, H, B> to) {
        return f -> s.lam(x -> split(() -> to.reify(f.apply(from.reflect(x)))));
    }

    /** A function type whose argument can only be reified, such as {@code Int -> a} with a Java {@code Long}. */
    public <G, H, A, B> Reflect<R, Function<G, H>, Function<A, B>> reflecting(
            Reify<R, G, A> from, Reflect<R, H, B> to) {
        return f -> x -> to.reflect(s.app(f, from.reify(x)));
    }

    /**
     * Java's own truth values. To reflect one is to go on twice, with {@code true} and with {@code false}, and to join
     * the results with {@code if} just inside the nearest reified function.
     */
    public TwoWay<R, Boolean, Boolean> bool(BoolSym<R> booleans) {
        return new TwoWay<>(booleans::bool, test -> branches.decide(booleans, test));
    }

    /** Java's own integers, which become literals. There are too many to split on, so they cannot be reflected. */
    public Reify<R, Long, Long> integer(ExpSym<R> integers) {
        return integers::lit;
    }

    /**
     * A term that branches here on the truth values that are reflected while it is made. Each reified function does this
     * for its body; it is needed only elsewhere, such as under a binder that you write yourself.
     */
    public <A> Kind<R, A> split(Supplier<Kind<R, A>> term) {
        return branches.explore(term);
    }
}
