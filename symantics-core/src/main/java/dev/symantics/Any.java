package dev.symantics;

/**
 * The witness of no interpreter in particular.
 *
 * <p>A generic method cannot be a lambda, so terms are written at this witness. No representation belongs to it: all
 * that a term can do with a {@code Kind<Any, A>} is hand it to another form, so it works at every witness.
 */
public enum Any {}
