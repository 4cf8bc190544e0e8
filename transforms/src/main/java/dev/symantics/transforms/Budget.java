package dev.symantics.transforms;

import dev.symantics.Limits;
import java.io.Serial;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Makes sure that partial evaluation ends. Unfolding {@code power x 3} ends, but unfolding {@code (fix f. \n -> f (n +
 * 1)) 0} does not, and there is no telling them apart beforehand.
 *
 * <p>So each unfolding is an <em>attempt</em>, which gets half of the steps that are left for unfolding. If it needs
 * more, all its work is discarded and the call stays a call. An endless call therefore leaves no half-unrolled loop in
 * the result, and the calls after it still have steps to use.
 */
final class Budget {
    /**
     * The steps have run out. An attempt catches this. It escapes only from work outside any attempt, as when a large
     * function is copied many times.
     */
    static final class Exhausted extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1;

        private Exhausted() {
            super("the budget of a partial evaluation is spent", null, false, false);
        }
    }

    /**
     * How deeply an attempt may nest in branches whose tests are unknown. Any deeper, and it is most likely unrolling a
     * loop whose end depends on an unknown value.
     */
    private static final int MAX_UNDECIDED = 100;

    private static final int STEPS_PER_FORM_LEFT = 24;

    private long unfoldingSteps;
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
        this.unfoldingSteps = unfolding;
        this.left = other;
    }

    void spend(int steps) {
        Limits.checkInterrupt();
        left -= steps;
        if (left < 0) {
            throw new Exhausted();
        }
    }

    /** Charges for a form that an attempt leaves in the result. The price is high, to keep results small. */
    void spendOnCode() {
        spend(attempting ? STEPS_PER_FORM_LEFT : 0);
    }

    boolean isAttempting() {
        return attempting;
    }

    /**
     * The result of some work, or nothing if it runs out of steps. An attempt inside another has no steps of its own:
     * if it runs out, the outer one fails.
     */
    <T> Optional<T> attempt(Supplier<T> work) {
        if (attempting) {
            return Optional.of(work.get());
        }
        long allowed = unfoldingSteps / 2;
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
            unfoldingSteps -= allowed - Math.max(left, 0);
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
