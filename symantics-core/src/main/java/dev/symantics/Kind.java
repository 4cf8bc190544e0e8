package dev.symantics;

/**
 * An expression of type {@code A}, as the interpreter named {@code R} represents it: the paper's {@code repr a}.
 *
 * <p>Java cannot abstract over a type constructor, so {@code R} is a witness that stands for one. An interpreter's
 * representation implements this interface at its own witness, and the interpreter narrows back to it with a cast
 * that javac accepts as checked.
 *
 * @param <R> the witness of an interpreter
 * @param <A> the type of the expression
 */
public interface Kind<R, A> {}
