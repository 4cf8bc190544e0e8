package dev.symantics.stack;

/**
 * The paper's stack language. {@link OpenStackSym} opens it to instructions and values of your own.
 *
 * @param <R> the witness of an interpreter
 */
public interface StackSym<R> extends ArithSym<R>, PlumbingSym<R>, ControlSym<R>, DefSym<R> {}
