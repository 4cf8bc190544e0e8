package dev.symantics.metad;

import dev.symantics.Problem;

/** A name as it was written, with its offset in the source. */
record Name(String text, int at) {
    String quoted() {
        return Problem.quote(text);
    }
}
