package dev.symantics.dyn;

import dev.symantics.collections.Comparison;
import org.jspecify.annotations.Nullable;

/**
 * The type of the literal {@code null}, which converts to {@link Dyn#NULL}. Were the literal dynamic itself, the
 * mistake in {@code user.nick == null} would pass the reader, and the rule would always be false.
 */
public final class Null implements Comparison.Box {
    /** The one value. */
    public static final Null VALUE = new Null();

    private Null() {}

    @Override
    public @Nullable Object value() {
        return null;
    }

    @Override
    public String toString() {
        return "null";
    }
}
