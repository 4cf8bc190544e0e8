package dev.symantics.debruijn;

import dev.symantics.Kind2;
import java.util.function.Function;

/**
 * The forms of {@link dev.symantics.base.Symantics}, with indices for variables. A {@code Kind2<R, H, A>} has type
 * {@code A} in the environment {@code H}, so each signature reads as a typing rule.
 *
 * @param <R> the witness of an interpreter
 */
public interface DeBruijnSym<R> {
    <H> Kind2<R, H, Long> lit(long n);

    <H> Kind2<R, H, Long> neg(Kind2<R, H, Long> a);

    <H> Kind2<R, H, Long> add(Kind2<R, H, Long> a, Kind2<R, H, Long> b);

    /** The nearest variable. */
    <H, A> Kind2<R, With<A, H>, A> z();

    /** A term that does not see the nearest variable: {@code s(z())} is the next one out. */
    <H, X, A> Kind2<R, With<X, H>, A> s(Kind2<R, H, A> term);

    <H, A, B> Kind2<R, H, Function<A, B>> lam(Kind2<R, With<A, H>, B> body);

    <H, A, B> Kind2<R, H, B> app(Kind2<R, H, Function<A, B>> function, Kind2<R, H, A> argument);
}
