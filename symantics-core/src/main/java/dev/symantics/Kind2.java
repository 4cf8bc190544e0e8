package dev.symantics;

/**
 * A {@link Kind} with two indices, the paper's {@code repr a b}: an environment and a type, say, or the stack before
 * and after.
 *
 * @param <R> the witness of an interpreter
 * @param <A> the first index
 * @param <B> the second index
 */
public interface Kind2<R, A, B> {}
