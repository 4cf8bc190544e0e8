package dev.symantics.stack;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;

/** A view need implement only {@link StackSym}, so code that needs more has to ask. */
final class Views {
    private Views() {}

    /** A view as an open one, or else a problem that says what needed it to be. */
    static <R> OpenStackSym<R> open(DefSym<R> view, String needer) {
        if (view instanceof OpenStackSym<R> open) {
            return open;
        }
        String message = needer + " needs a view that implements OpenStackSym, which "
                + view.getClass().getName() + " does not";
        throw Problem.of(ProblemKind.UNSUPPORTED, message).exception();
    }
}
