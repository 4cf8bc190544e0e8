package dev.symantics.linear;

import dev.symantics.linear.Context.Free;
import dev.symantics.linear.Context.Used;
import dev.symantics.linear.Context.With;

/**
 * The linear calculus, with de Bruijn indices: each variable is used exactly once. The states of the variables pass
 * through a term from left to right.
 *
 * @param <R> the witness of an interpreter
 */
public interface LinearSym<R> {
    <H> Kind3<R, H, H, Long> lit(long value);

    <I, H, O> Kind3<R, I, O, Long> add(Kind3<R, I, H, Long> a, Kind3<R, H, O, Long> b);

    /** The nearest variable, which this uses up. */
    <A, H> Kind3<R, With<Free<A>, H>, With<Used, H>, A> z();

    /** A term that does not see the nearest variable: {@code s(z())} is the next one out. */
    <V, I, O, A> Kind3<R, With<V, I>, With<V, O>, A> s(Kind3<R, I, O, A> term);

    /** A function whose body must use its variable up: {@code \!x -> body}. */
    <A, B, I, O> Kind3<R, I, O, LinearFunction<A, B>> lam(Kind3<R, With<Free<A>, I>, With<Used, O>, B> body);

    <A, B, I, H, O> Kind3<R, I, O, B> app(Kind3<R, I, H, LinearFunction<A, B>> function, Kind3<R, H, O, A> argument);
}
