package dev.symantics.linear;

import java.util.function.Function;

/**
 * The type of a function that uses its argument once: {@code A -o B}. A plain {@link Function} may use it often. A Java
 * lambda of this type is taken on trust.
 */
@FunctionalInterface
public interface LinearFunction<A, B> extends Function<A, B> {}
