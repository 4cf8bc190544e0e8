/**
 * The stack language of Koopman and Lubbers, "Strongly-Typed Multi-View Stack-Based Computations". A
 * {@code Kind2<R, S, T>} is code that turns a stack of shape {@code S} into one of shape {@code T}, so underflow or a
 * wrong operand does not compile. Start at {@link dev.symantics.stack.Program}.
 */
@NullMarked
package dev.symantics.stack;

import org.jspecify.annotations.NullMarked;
