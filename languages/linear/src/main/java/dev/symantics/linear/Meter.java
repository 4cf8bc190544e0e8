package dev.symantics.linear;

import dev.symantics.Limits;
import java.util.function.Supplier;

/** Holds one run to its limits. */
final class Meter {
    private final Limits limits;
    private long steps;
    private int calls;

    Meter(Limits limits) {
        this.limits = limits;
    }

    void step() {
        Limits.checkInterrupt();
        if (++steps > limits.maxSteps()) {
            throw limits.tooManySteps().exception();
        }
    }

    <A> A pending(Supplier<A> call) {
        if (++calls > limits.maxCalls()) {
            throw limits.tooManyCalls().exception();
        }
        A result = call.get();
        calls--;
        return result;
    }
}
