package dev.symantics.staging;

import dev.symantics.internal.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Those variables of one call of a function that some {@linkplain Captures wide} routine needs. Each is stored once. To
 * compiled code a frame is an object like any other.
 */
final class Frame {
    private final @Nullable Object[] values;

    /** The frames of the functions around this one, and then its own. */
    private final Scope<Frame> chain;

    private Frame(Scope<Frame> outer, int size) {
        this.values = new Object[size];
        this.chain = outer.with(this);
    }

    /** The caller's frame may be of a function further in. */
    static Object open(@Nullable Object caller, int level, int size) {
        return new Frame(caller == null ? new Scope<>() : ((Frame) caller).chain.get(level - 1).chain, size);
    }

    static void set(Object frame, Object value, int index) {
        ((Frame) frame).values[index] = value;
    }

    static @Nullable Object get(Object frame, int level, int index) {
        return ((Frame) frame).chain.get(level).values[index];
    }
}
