package dev.symantics.stack;

/**
 * The place of a value of type {@code A} in a stack of shape {@code S}: a counter that javac checks. The fourth value is
 * {@code under(under(under(top())))}.
 */
public final class Slot<S, A> {
    private final int depth;

    /** The caller vouches that a stack of shape {@code S} holds an {@code A} at this depth. */
    Slot(int depth) {
        this.depth = depth;
    }

    public static <A, S> Slot<Push<A, S>, A> top() {
        return new Slot<>(0);
    }

    /** The same value, under one more. */
    public static <X, A, S> Slot<Push<X, S>, A> under(Slot<S, A> slot) {
        return new Slot<>(slot.depth + 1);
    }

    /** How many values lie above this one. */
    public int depth() {
        return depth;
    }

    /** The value in this place. */
    @SuppressWarnings("unchecked") // The ways to make a slot keep its depth in step with S and A.
    public A in(S stack) {
        Push<?, ?> cell = (Push<?, ?>) stack;
        for (int i = 0; i < depth; i++) {
            cell = (Push<?, ?>) cell.rest();
        }
        return (A) cell.top();
    }
}
