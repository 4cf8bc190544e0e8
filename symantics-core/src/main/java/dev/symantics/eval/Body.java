package dev.symantics.eval;

import dev.symantics.Limits;
import dev.symantics.internal.Uses;

/**
 * Code that runs apart from the form that it is written in: the whole term, the body of a binder, or an argument that is
 * evaluated on demand.
 *
 * @param uses the variables that it uses, with its own
 * @param held the bytes of stack that it holds while it waits for a call
 * @param steps what it costs to enter, beside the step of the call
 */
record Body<A>(Delayed<A> code, Uses uses, int held, int steps) {
    /** An untrusted rule pays for each form, since else a large body would make each of its steps slow. */
    static <A> Body<A> of(Piece<A> piece, Limits limits) {
        return new Body<>(
                piece.code(), piece.uses(), Math.max(piece.held(), 0), limits.isUntrusted() ? piece.forms() : 0);
    }
}
