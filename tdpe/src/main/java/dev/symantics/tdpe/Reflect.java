package dev.symantics.tdpe;

import dev.symantics.Kind;

/**
 * The way from terms to Java values, at one type. A {@link Tdpe} makes them.
 *
 * @param <R> the witness of an interpreter
 * @param <H> the type of the value in Java, the host language
 * @param <A> the type of the term
 */
@FunctionalInterface
public interface Reflect<R, H, A> {
    /** A value that stands for a term, and builds a larger term when it is used. */
    H reflect(Kind<R, A> term);
}
