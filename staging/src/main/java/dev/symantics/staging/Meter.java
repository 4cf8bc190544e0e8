package dev.symantics.staging;

import dev.symantics.Limits;
import java.util.function.Function;

/** The counts that hold one call from Java to its limits. Metered code hands it to each routine. */
final class Meter {
    private static final int INTERRUPT_PERIOD = 1024;

    private final Limits limits;
    private long stepsLeft;
    private int callsLeft;

    Meter(Limits limits) {
        this.limits = limits;
        this.stepsLeft = limits.maxSteps();
        this.callsLeft = limits.maxCalls();
    }

    void enter() {
        if (--callsLeft < 0) {
            throw limits.tooManyCalls().exception();
        }
    }

    void leave() {
        callsLeft++;
    }

    void step() {
        if (--stepsLeft < 0) {
            throw limits.tooManySteps().exception();
        }
        if (stepsLeft % INTERRUPT_PERIOD == 0) {
            Limits.checkInterrupt();
        }
    }

    /** Runs compiled code for Java code, which may catch what it throws and go on. */
    Object measure(Function<Meter, Object> work) {
        int before = callsLeft;
        try {
            return work.apply(this);
        } catch (StackOverflowError e) {
            throw Runs.exhausted();
        } finally {
            callsLeft = before;
        }
    }
}
