package dev.symantics.derive;

import java.io.Serial;

/** A declaration mentions a type or constant that does not exist yet, so it must wait for a later round. */
final class Unresolved extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    /** The message is what is missing. */
    Unresolved(Object missing) {
        super(missing.toString());
    }
}
