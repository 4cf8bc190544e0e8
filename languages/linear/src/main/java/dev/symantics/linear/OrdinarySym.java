package dev.symantics.linear;

import dev.symantics.linear.Context.Ordinary;
import dev.symantics.linear.Context.With;
import java.util.function.Function;

/**
 * Adds ordinary variables, which are used any number of times.
 *
 * @param <R> the witness of an interpreter
 */
public interface OrdinarySym<R> extends LinearSym<R> {
    /** The nearest variable, when it is ordinary. */
    <A, H> Kind3<R, With<Ordinary<A>, H>, With<Ordinary<A>, H>, A> ordinaryZ();

    /** A function of an ordinary variable: {@code \x -> body}. */
    <A, B, I, O> Kind3<R, I, O, Function<A, B>> ordinaryLam(
            Kind3<R, With<Ordinary<A>, I>, With<Ordinary<A>, O>, B> body);

    /**
     * Applies a function that may use its argument many times. So the argument may not use a linear or affine variable:
     * {@code \!x -> (\y -> y + y) x} would copy {@code x}.
     */
    <A, B, I, O> Kind3<R, I, O, B> ordinaryApp(Kind3<R, I, O, Function<A, B>> function, Kind3<R, O, O, A> argument);
}
