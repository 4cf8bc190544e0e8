package dev.symantics.staging;

import dev.symantics.internal.tree.Unifier.Cell;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A variable of compiled code. {@link Captures} fills in where it lives. */
final class Local {
    private static final int NOT_IN_FRAME = -1;

    private final @Nullable Cell type;
    private @Nullable Routine owner;

    boolean used;
    int frameIndex = NOT_IN_FRAME;

    /** With no type, it holds an object of the compiler's own. */
    Local(@Nullable Cell type) {
        this.type = type;
    }

    Rep rep() {
        return type == null ? Rep.OBJECT : Rep.of(type.javaClass());
    }

    /** The routine that binds it. */
    Routine owner() {
        return Objects.requireNonNull(owner);
    }

    void bindIn(Routine routine) {
        owner = routine;
    }

    /** Whether it is also kept in its function's {@link Frame}. */
    boolean isInFrame() {
        return frameIndex != NOT_IN_FRAME;
    }
}
