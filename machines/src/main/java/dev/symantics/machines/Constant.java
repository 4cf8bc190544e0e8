package dev.symantics.machines;

import dev.symantics.form.Codec;
import dev.symantics.internal.Literals;
import org.jspecify.annotations.Nullable;

/**
 * A value that is written in the term.
 *
 * @param codec how a literal of a user's form is spelled; null for an {@code Int} or a {@code Bool}
 */
record Constant(Object value, @Nullable Codec<?> codec) {
    @Override
    public String toString() {
        return codec == null ? value.toString() : Literals.text(codec, value);
    }
}
