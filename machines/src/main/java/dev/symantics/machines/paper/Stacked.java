package dev.symantics.machines.paper;

/**
 * The stack semantics of the type {@code A}: takes all its arguments from the top of a stack, and leaves its result
 * there. It is generic in the rest of the stack, so it can neither read nor change that.
 *
 * @param <A> the type in the direct semantics
 */
public interface Stacked<A> {
    <O> O run(Args<A, O> stack);
}
