package dev.symantics.cat;

import dev.symantics.Limits;
import java.util.ArrayList;
import java.util.List;

/** Shows the state of a run as the term that it is. A long one is cut short on both sides of the next step. */
final class Trace {
    private static final int FORMS_A_SIDE = 100;
    private static final Code MORE = new Code.Call("...");

    private Trace() {}

    /** The line for a stack, top first, and the rest of the program. */
    static String line(Iterable<Value> stack, Iterable<Code> rest, Limits limits) {
        List<Code> shown = new ArrayList<>(nearest(stack).reversed());
        shown.addAll(nearest(rest));
        return Printer.print(Code.sequence(shown), limits);
    }

    /** Some terms, or the last of them if they are long. */
    static String last(List<Code> terms, Limits limits) {
        return Printer.print(Code.sequence(nearest(terms.reversed()).reversed()), limits);
    }

    private static List<Code> nearest(Iterable<? extends Code> side) {
        List<Code> shown = new ArrayList<>();
        long formsLeft = FORMS_A_SIDE;
        for (Code whole : side) {
            Code code = whole instanceof Value && whole.forms() > formsLeft ? new Value.Quotation(MORE) : whole;
            if (code.forms() > formsLeft) {
                shown.add(MORE);
                break;
            }
            shown.add(code);
            formsLeft -= code.forms();
        }
        return shown;
    }
}
