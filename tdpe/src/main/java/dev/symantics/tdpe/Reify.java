package dev.symantics.tdpe;

import dev.symantics.Kind;

/**
 * The way from Java values to terms, at one type. A {@link Tdpe} makes them.
 *
 * @param <R> the witness of an interpreter
 * @param <H> the type of the value in Java, the host language
 * @param <A> the type of the term
 */
@FunctionalInterface
public interface Reify<R, H, A> {
    /** The term that a value denotes. */
    Kind<R, A> reify(H value);
}
