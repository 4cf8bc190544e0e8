package dev.symantics.machines;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.internal.Scope;
import java.util.Arrays;
import java.util.Locale;

/**
 * Counts the calls of a run that wait for their results. One call may hold any number of operands and variables, so
 * those are counted too: else a runaway recursion would fill the heap long before it met the call limit.
 */
final class Calls {
    /** How many values a pending call may hold, on average. */
    private static final long VALUES_PER_CALL = 4;

    /** As many as fit in a gigabyte, with their frames and the collector's share. A higher call limit raises it. */
    private static final long MAX_VALUES = 9_000_000;

    private final Limits limits;
    private final long maxValues;

    /** How many variables the environment of the running body has. */
    private int level;

    /** How many of those the call in hand has bound by tail calls, as {@code let} does. The rest it shares. */
    private int locals;

    /** The level and the locals of each pending call. */
    private int[] saved = new int[8];

    private int pending;
    private long pendingLocals;

    Calls(Limits limits) {
        this.limits = limits;
        long most = Math.max(MAX_VALUES, MAX_VALUES * limits.maxCalls() / Limits.DEFAULT.maxCalls());
        this.maxValues = Math.min(VALUES_PER_CALL * limits.maxCalls() + limits.maxForms(), most);
    }

    int pending() {
        return pending;
    }

    /**
     * A call into an environment.
     *
     * @param copied how many entries of that were made for the callee alone
     * @param operands how many are waiting in the whole run
     */
    void call(Scope<Object> env, int copied, int operands) {
        if (pending == limits.maxCalls()) {
            throw limits.tooManyCalls().exception();
        }
        if (pendingLocals + operands > maxValues) {
            String message = String.format(
                    Locale.ROOT,
                    "the pending calls hold more than the %,d values that the call limit of %,d allows",
                    maxValues,
                    limits.maxCalls());
            throw Problem.of(ProblemKind.LIMIT, message).exception();
        }
        if (2 * pending == saved.length) {
            saved = Arrays.copyOf(saved, 2 * saved.length);
        }
        saved[2 * pending] = level;
        saved[2 * pending + 1] = locals;
        pending++;
        pendingLocals += locals;
        level = env.size();
        locals = copied;
    }

    /** A tail call binds one variable at most, and lets go of those that its environment lacks. */
    void tailCall(Scope<Object> env, int copied) {
        locals = Math.max(copied, Math.clamp(locals + (long) env.size() - level, 0, locals + 1));
        level = env.size();
    }

    void returned() {
        pending--;
        level = saved[2 * pending];
        locals = saved[2 * pending + 1];
        pendingLocals -= locals;
    }

    void unwindTo(int count) {
        while (pending > count) {
            returned();
        }
    }
}
