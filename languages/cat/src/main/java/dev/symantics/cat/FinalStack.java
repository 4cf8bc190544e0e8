package dev.symantics.cat;

import dev.symantics.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stack that a run leaves. */
public final class FinalStack {
    private final List<Value> values;
    private final String text;

    FinalStack(List<Value> values, Limits limits) {
        this.values = values;
        this.text = Printer.print(Code.sequence(values), limits);
    }

    /** The values, bottom first. */
    public List<Value> values() {
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FinalStack that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** The values on one line, bottom first: {@code 1 true [2 *]}. The empty stack is the empty string. */
    @Override
    public String toString() {
        return text;
    }
}
