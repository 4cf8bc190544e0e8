package dev.symantics.internal.tree;

import dev.symantics.form.Form;
import java.util.List;

/**
 * A term as a tree: what a reader makes, and what a compiler starts from. Whoever makes one sees to it that operands fit
 * their parameters in number and kind, that variables are bound, and that no node stands in two places. Only {@code
 * ClosedTerm.check} turns it into a term.
 *
 * <p>A tree may be very deep, so compare and hash nodes by identity only.
 */
public sealed interface Node extends Operand {
    /** Where the node was read, in its reader's own terms; 0 if it was not read. */
    int place();

    /**
     * A variable.
     *
     * @param level its de Bruijn level: how many variables were in scope where it was bound
     */
    record Variable(int level, int place) implements Node {}

    /** A form with its operands. */
    record Call(Form form, List<Operand> operands, int place) implements Node {}
}
