package dev.symantics.machines;

import java.util.ArrayList;
import java.util.List;

/** The values that have been computed and not yet used. */
final class ValueStack {
    private final List<Object> values = new ArrayList<>();

    int size() {
        return values.size();
    }

    void push(Object value) {
        values.add(value);
    }

    Object pop() {
        return values.removeLast();
    }

    /** The top values, in the order in which they were pushed. */
    Object[] pop(int count) {
        Object[] top = new Object[count];
        for (int i = count - 1; i >= 0; i--) {
            top[i] = pop();
        }
        return top;
    }

    /** Drops what a failed evaluation has left behind. */
    void shrinkTo(int size) {
        while (values.size() > size) {
            pop();
        }
    }

    List<Object> topFirst() {
        return values.reversed();
    }
}
