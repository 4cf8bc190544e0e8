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

    private static List<Code> nearest(Iterable<? extends Code> side) {
        List<Code> shown = new ArrayList<>();
        long room = FORMS_A_SIDE;
        for (Code whole : side) {
            Code code = whole instanceof Value && whole.forms() > room ? new Value.Quotation(MORE) : whole;
            if (code.forms() > room) {
                shown.add(MORE);
                break;
            }
            shown.add(code);
            room -= code.forms();
        }
        return shown;
    }
}
