package dev.symantics.stack;

/**
 * A stack that is not empty.
 *
 * @param <A> the type of the top value
 * @param <S> the shape of the stack under it
 */
public record Push<A, S>(A top, S rest) {
    /** The paper's notation: {@code Push 42 (Push True Bot)}. */
    @Override
    public String toString() {
        return "Push " + Printer.spell(top) + (rest instanceof Push<?, ?> ? " (" + rest + ")" : " " + rest);
    }
}
