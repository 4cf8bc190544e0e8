package dev.symantics.stack;

import dev.symantics.Kind2;

/**
 * Instructions that copy and move values. Each one's type says all that it does.
 *
 * @param <R> the witness of an interpreter
 */
public interface PlumbingSym<R> {
    /** Copies the top value. */
    <X, S> Kind2<R, Push<X, S>, Push<X, Push<X, S>>> copy0();

    /** Copies the second value to the top. */
    <X, Y, S> Kind2<R, Push<X, Push<Y, S>>, Push<Y, Push<X, Push<Y, S>>>> copy1();

    /** Copies the third value to the top. */
    <X, Y, Z, S> Kind2<R, Push<X, Push<Y, Push<Z, S>>>, Push<Z, Push<X, Push<Y, Push<Z, S>>>>> copy2();

    /** Copies a value at any depth to the top. */
    <A, S> Kind2<R, S, Push<A, S>> copy(Slot<S, A> slot);

    <X, Y, S> Kind2<R, Push<X, Push<Y, S>>, Push<Y, Push<X, S>>> swap();

    /** Drops the second value. */
    <X, Y, S> Kind2<R, Push<X, Push<Y, S>>, Push<X, S>> trim1();

    /** Moves the top value into the place of the third. */
    <X, Y, Z, S> Kind2<R, Push<X, Push<Y, Push<Z, S>>>, Push<Y, Push<X, S>>> trim2();

    <S> Kind2<R, S, S> noOp();
}
