package dev.symantics.linear;

/**
 * Linear, affine and ordinary variables in one calculus.
 *
 * @param <R> the witness of an interpreter
 */
public interface MixedSym<R> extends AffineSym<R>, OrdinarySym<R> {}
