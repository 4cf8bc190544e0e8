package dev.symantics.debruijn;

/**
 * An environment that is not empty: the paper's {@code (a, h)}.
 *
 * @param <A> the type of the nearest variable
 * @param <H> the environment outside it
 */
public record With<A, H>(A nearest, H outer) {}
