package dev.symantics.stack;

/**
 * The whole stack language.
 *
 * @param <R> the witness of an interpreter
 */
public interface StackSym<R> extends ArithSym<R>, PlumbingSym<R>, ControlSym<R>, DefSym<R> {}
