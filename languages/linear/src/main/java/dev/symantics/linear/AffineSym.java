package dev.symantics.linear;

import dev.symantics.linear.Context.Free;
import dev.symantics.linear.Context.With;

/**
 * Adds affine variables, which are used at most once. An affine function is applied as a linear one is, so where there
 * is one, a value may be dropped. It is still never copied.
 *
 * @param <R> the witness of an interpreter
 */
public interface AffineSym<R> extends LinearSym<R> {
    /** A function whose body may leave its variable in any state: {@code \?x -> body}. */
    <A, B, V, I, O> Kind3<R, I, O, LinearFunction<A, B>> affineLam(Kind3<R, With<Free<A>, I>, With<V, O>, B> body);
}
