package dev.symantics.linear;

/**
 * A term of type {@code A} that finds its variables in state {@code I} and leaves them in state {@code O}.
 *
 * @param <R> the witness of an interpreter
 * @param <I> the {@link Context} before the term
 * @param <O> the {@link Context} after it
 * @param <A> the type of the term
 */
public interface Kind3<R, I, O, A> {}
