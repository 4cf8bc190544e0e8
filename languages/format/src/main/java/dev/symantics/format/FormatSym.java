package dev.symantics.format;

import dev.symantics.Kind2;

/**
 * The syntax of patterns. A {@code Kind2<R, A, B>} is a pattern whose fields, put before the values {@code A}, make the
 * values {@code B}. So a literal adds nothing, and {@code int_} adds a {@code Long}.
 *
 * @param <R> the witness of an interpreter
 */
public interface FormatSym<R> {
    /** This very text. */
    <A> Kind2<R, A, A> lit(String text);

    /** An integer in decimal: C's {@code %d}. */
    <A> Kind2<R, A, Arg<Long, A>> int_();

    /** Any one {@code char}: C's {@code %c}. */
    <A> Kind2<R, A, Arg<Character, A>> char_();

    /** One pattern and then another: the paper's {@code ^}. */
    <A, B, C> Kind2<R, A, C> seq(Kind2<R, B, C> p1, Kind2<R, A, B> p2);

    /** Three patterns in a row. */
    default <A, B, C, D> Kind2<R, A, D> seq(Kind2<R, C, D> p1, Kind2<R, B, C> p2, Kind2<R, A, B> p3) {
        return seq(p1, seq(p2, p3));
    }

    /** Four patterns in a row. */
    default <A, B, C, D, E> Kind2<R, A, E> seq(
            Kind2<R, D, E> p1, Kind2<R, C, D> p2, Kind2<R, B, C> p3, Kind2<R, A, B> p4) {
        return seq(p1, seq(p2, p3, p4));
    }

    /** Five patterns in a row. */
    default <A, B, C, D, E, F> Kind2<R, A, F> seq(
            Kind2<R, E, F> p1, Kind2<R, D, E> p2, Kind2<R, C, D> p3, Kind2<R, B, C> p4, Kind2<R, A, B> p5) {
        return seq(p1, seq(p2, p3, p4, p5));
    }

    /** Six patterns in a row. */
    default <A, B, C, D, E, F, G> Kind2<R, A, G> seq(
            Kind2<R, F, G> p1,
            Kind2<R, E, F> p2,
            Kind2<R, D, E> p3,
            Kind2<R, C, D> p4,
            Kind2<R, B, C> p5,
            Kind2<R, A, B> p6) {
        return seq(p1, seq(p2, p3, p4, p5, p6));
    }

    /** Seven patterns in a row. */
    default <A, B, C, D, E, F, G, H> Kind2<R, A, H> seq(
            Kind2<R, G, H> p1,
            Kind2<R, F, G> p2,
            Kind2<R, E, F> p3,
            Kind2<R, D, E> p4,
            Kind2<R, C, D> p5,
            Kind2<R, B, C> p6,
            Kind2<R, A, B> p7) {
        return seq(p1, seq(p2, p3, p4, p5, p6, p7));
    }

    /** Eight patterns in a row. For more, nest one {@code seq} in another. */
    default <A, B, C, D, E, F, G, H, I> Kind2<R, A, I> seq(
            Kind2<R, H, I> p1,
            Kind2<R, G, H> p2,
            Kind2<R, F, G> p3,
            Kind2<R, E, F> p4,
            Kind2<R, D, E> p5,
            Kind2<R, C, D> p6,
            Kind2<R, B, C> p7,
            Kind2<R, A, B> p8) {
        return seq(p1, seq(p2, p3, p4, p5, p6, p7, p8));
    }
}
