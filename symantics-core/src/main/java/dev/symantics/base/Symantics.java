package dev.symantics.base;

import dev.symantics.Language;

/**
 * The simply typed lambda calculus with integers. The interface gives the syntax, and its instances the semantics.
 *
 * @param <R> the witness of an interpreter
 */
@Language
public interface Symantics<R> extends ExpSym<R>, LamSym<R> {}
