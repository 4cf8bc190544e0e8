package dev.symantics.transforms;

import dev.symantics.Limits;
import java.io.Serial;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What makes partial evaluation end. Unfolding may run for ever, so it is only attempted: an attempt gets half of the
 * steps that are left, and is given up whole if it needs more. So one endless call neither leaves a long trail in the
 * result nor starves the calls after it.
 */
final class Budget {
    /** Work outside any attempt has run over, which takes many copies of a large function. */
    static final class Exhausted extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1;

        private Exhausted() {
            super("the budget of a partial evaluation is spent", null, false, false);
        }
    }

    /** An attempt that passes this many tests which it cannot decide is most likely unrolling a loop on an unknown. */
    private static final int MAX_UNDECIDED = 100;

    private static final int STEPS_PER_FORM_LEFT = 24;

    private long spare;
    private long left;
    private boolean attempting;
    private boolean forbidden;
    private int undecided;

    /**
     * A budget.
     *
     * @param unfolding the steps for all attempts together
     * @param other the steps for all else
     */
    Budget(long unfolding, long other) {
        this.spare = unfolding;
        this.left = other;
    }

    void spend(int steps) {
        Limits.checkInterrupt();
        left -= steps;
        if (left < 0) {
            throw new Exhausted();
        }
    }

    /** Code that unfolding leaves costs far more than a step, so that the result does not swell. */
    void spendOnCode() {
        spend(attempting ? STEPS_PER_FORM_LEFT : 0);
    }

    boolean isAttempting() {
        return attempting;
    }

    /** The result of some work, unless it runs over. Within another attempt it succeeds or fails with that one. */
    <T> Optional<T> attempt(Supplier<T> work) {
        if (attempting) {
            return Optional.of(work.get());
        }
        long allowed = spare / 2;
        if (forbidden || allowed == 0) {
            return Optional.empty();
        }
        long outside = left;
        left = allowed;
        attempting = true;
        int undecidedOutside = undecided;
        undecided = 0;
        try {
            return Optional.of(work.get());
        } catch (Exhausted e) {
            return Optional.empty();
        } finally {
            spare -= allowed - Math.max(left, 0);
            left = outside;
            undecided = undecidedOutside;
            attempting = false;
        }
    }

    /** Does work in which every attempt fails at once. */
    <T> T withoutAttempts(Supplier<T> work) {
        boolean before = forbidden;
        forbidden = true;
        T result = work.get();
        forbidden = before;
        return result;
    }

    /** Does work on code that may or may not run: a branch, or the body of a function. */
    <T> T undecided(Supplier<T> work) {
        if (++undecided > MAX_UNDECIDED && attempting) {
            throw new Exhausted();
        }
        T result = work.get();
        undecided--;
        return result;
    }
}
