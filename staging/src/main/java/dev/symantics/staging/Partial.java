package dev.symantics.staging;

import java.util.ArrayList;
import java.util.List;

/** One shape of closure: a function that has been given so many of its arguments. */
record Partial(Routine function, int given) {
    /** What such a closure keeps: the function's captured variables, and those given arguments that it uses. */
    List<Local> kept() {
        List<Local> kept = new ArrayList<>(function.captured);
        for (Local parameter : function.parameters.subList(0, given)) {
            if (parameter.used) {
                kept.add(parameter);
            }
        }
        return kept;
    }

    /** The parameter that it waits for. */
    Local next() {
        return function.parameters.get(given);
    }

    /** Whether one more argument makes the call, and not another closure. */
    boolean isLast() {
        return given + 1 == function.parameters.size();
    }

    Rep gives() {
        return isLast() ? function.result() : Rep.FUNCTION;
    }
}
