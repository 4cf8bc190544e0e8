package dev.symantics.staging;

import dev.symantics.Limits;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The counts that hold one call from Java to its limits. Metered code hands it to each routine.
 *
 * <p>A tail call is no pending call, so the meter also sees that it takes no stack. A function that ends by calling a
 * closure starts a trampoline. One that the trampoline has itself called returns instead, and leaves its call to that.
 */
final class Meter {
    private static final int INTERRUPT_PERIOD = 1024;

    private static final int NO_TRAMPOLINE = -1;

    /**
     * Pieces of functions, and calls back from Java, are no calls of the program. Yet each takes the JVM time to unwind,
     * the second much more. They have room of their own, so that a runaway recursion through them also ends soon.
     */
    private static final long ROOM_PER_CALL = 4;

    private static final long CALL_BACK = 64;

    private final Limits limits;
    private long stepsLeft;
    private int callsLeft;
    private long room;

    /** What {@link #callsLeft} is inside a function that the latest trampoline has called. */
    private int onTrampoline = NO_TRAMPOLINE;

    private @Nullable Closure next;
    private Object argument = this;

    Meter(Limits limits) {
        this.limits = limits;
        this.stepsLeft = limits.maxSteps();
        this.callsLeft = limits.maxCalls();
        this.room = ROOM_PER_CALL * Math.max(limits.maxCalls(), Limits.DEFAULT.maxCalls());
    }

    void enter() {
        if (--callsLeft < 0) {
            throw limits.tooManyCalls().exception();
        }
    }

    void leave() {
        callsLeft++;
    }

    void enterPiece() {
        take(1);
    }

    void leavePiece() {
        room++;
    }

    private void take(long needed) {
        room -= needed;
        if (room < 0) {
            throw Runs.exhausted();
        }
    }

    void step() {
        if (--stepsLeft < 0) {
            throw limits.tooManySteps().exception();
        }
        if (stepsLeft % INTERRUPT_PERIOD == 0) {
            Limits.checkInterrupt();
        }
    }

    /** Notes a tail call, and says whether a trampoline will make it once the caller has returned. */
    boolean bounce(Closure function, Object argument) {
        this.next = function;
        this.argument = argument;
        return callsLeft == onTrampoline;
    }

    /** Makes the call that was noted, and those that follow from it. */
    Object trampoline() {
        int outer = onTrampoline;
        onTrampoline = callsLeft - 1;
        Object result;
        do {
            Closure function = Objects.requireNonNull(next);
            next = null;
            result = function.call(argument, this);
        } while (next != null);
        onTrampoline = outer;
        return result;
    }

    /** Runs compiled code for Java code, which may catch what it throws and go on. */
    Object measure(Function<Meter, Object> work) {
        int before = callsLeft;
        long roomBefore = room;
        int outer = onTrampoline;
        onTrampoline = NO_TRAMPOLINE;
        try {
            take(CALL_BACK);
            return work.apply(this);
        } catch (StackOverflowError e) {
            throw Runs.exhausted();
        } finally {
            callsLeft = before;
            room = roomBefore;
            onTrampoline = outer;
            next = null;
        }
    }
}
