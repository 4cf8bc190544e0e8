package dev.symantics.stack;

import dev.symantics.Kind2;

/**
 * Sequence, choice and repetition.
 *
 * @param <R> the witness of an interpreter
 */
public interface ControlSym<R> {
    /** Runs a test, and then the branch that its result picks. */
    <S, T, U> Kind2<R, S, U> if_(Kind2<R, S, Push<Boolean, T>> test, Kind2<R, T, U> then, Kind2<R, T, U> otherwise);

    /** Pops a boolean, and runs the branch that it picks. */
    <S, T> Kind2<R, Push<Boolean, S>, T> cond(Kind2<R, S, T> then, Kind2<R, S, T> otherwise);

    /** Runs the body as long as the test is true. */
    <S> Kind2<R, S, S> while_(Kind2<R, S, Push<Boolean, S>> test, Kind2<R, S, S> body);

    /** One piece of code and then another: the paper's {@code :.}. */
    <A, B, C> Kind2<R, A, C> seq(Kind2<R, A, B> c1, Kind2<R, B, C> c2);

    /** Three pieces of code, from left to right. */
    default <A, B, C, D> Kind2<R, A, D> seq(Kind2<R, A, B> c1, Kind2<R, B, C> c2, Kind2<R, C, D> c3) {
        return seq(c1, seq(c2, c3));
    }

    /** Four pieces of code, from left to right. */
    default <A, B, C, D, E> Kind2<R, A, E> seq(
            Kind2<R, A, B> c1, Kind2<R, B, C> c2, Kind2<R, C, D> c3, Kind2<R, D, E> c4) {
        return seq(c1, seq(c2, c3, c4));
    }

    /** Five pieces of code, from left to right. */
    default <A, B, C, D, E, F> Kind2<R, A, F> seq(
            Kind2<R, A, B> c1, Kind2<R, B, C> c2, Kind2<R, C, D> c3, Kind2<R, D, E> c4, Kind2<R, E, F> c5) {
        return seq(c1, seq(c2, c3, c4, c5));
    }

    /** Six pieces of code, from left to right. */
    default <A, B, C, D, E, F, G> Kind2<R, A, G> seq(
            Kind2<R, A, B> c1,
            Kind2<R, B, C> c2,
            Kind2<R, C, D> c3,
            Kind2<R, D, E> c4,
            Kind2<R, E, F> c5,
            Kind2<R, F, G> c6) {
        return seq(c1, seq(c2, c3, c4, c5, c6));
    }

    /** Seven pieces of code, from left to right. */
    default <A, B, C, D, E, F, G, H> Kind2<R, A, H> seq(
            Kind2<R, A, B> c1,
            Kind2<R, B, C> c2,
            Kind2<R, C, D> c3,
            Kind2<R, D, E> c4,
            Kind2<R, E, F> c5,
            Kind2<R, F, G> c6,
            Kind2<R, G, H> c7) {
        return seq(c1, seq(c2, c3, c4, c5, c6, c7));
    }

    /** Eight pieces of code, from left to right. For more, nest one {@code seq} in another. */
    default <A, B, C, D, E, F, G, H, I> Kind2<R, A, I> seq(
            Kind2<R, A, B> c1,
            Kind2<R, B, C> c2,
            Kind2<R, C, D> c3,
            Kind2<R, D, E> c4,
            Kind2<R, E, F> c5,
            Kind2<R, F, G> c6,
            Kind2<R, G, H> c7,
            Kind2<R, H, I> c8) {
        return seq(c1, seq(c2, c3, c4, c5, c6, c7, c8));
    }
}
