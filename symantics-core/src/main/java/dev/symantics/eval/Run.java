package dev.symantics.eval;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.internal.Steps;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One evaluation on one thread: the loop that makes tail calls, and the counts that hold it to its limits.
 *
 * <p>It starts on the caller's stack, and moves to a {@linkplain Depth deep} one when its calls nest too far. Each
 * move brings that edge nearer. So a loop or a recursion that runs just at the edge is soon moved as a whole, and does
 * not pay for a move in each round, while calls that stay well short of it never move.
 */
final class Run {
    /** How many levels of a term the caller's stack is trusted to evaluate. */
    private static final int SHALLOW_LEVELS = 1_000;

    /** By so many calls the edge comes nearer: enough to take in the caller of what has moved. */
    private static final int EDGE_STEP = 2;

    /** The run that is waiting for Java code on this thread, if any. */
    private static final ThreadLocal<@Nullable Run> WAITING = new ThreadLocal<>();

    /** What all runs of one term share. */
    private static final class Settings {
        final Limits limits;
        final int shallowCalls;

        Settings(Limits limits, int depth) {
            this.limits = limits;
            this.shallowCalls = Math.min(SHALLOW_LEVELS / Math.max(depth, 5), limits.maxCalls());
        }
    }

    private final Settings settings;
    private final Steps steps;
    private int calls;
    private int callsThatFit;
    private @Nullable Env nextEnv;

    private Run(Settings settings) {
        this.settings = settings;
        this.steps = new Steps(settings.limits);
        this.callsThatFit = settings.shallowCalls;
    }

    static <A> A start(Delayed<A> term, Limits limits, int depth) {
        Run run = new Run(new Settings(limits, depth));
        return run.enter(term, new Env(run));
    }

    /** The run for a call from Java: the one that is waiting for that Java code, or else a new one. */
    Run resumed() {
        Run waiting = WAITING.get();
        if (waiting == null || !isOfSameTerm(waiting)) {
            return new Run(settings);
        }
        waiting.step();
        return waiting;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isOfSameTerm(Run other) {
        return settings == other.settings;
    }

    /** Evaluates a term for Java code. */
    <A> A enter(Delayed<A> term, Env env) {
        int pending = calls;
        try {
            return call(term, env);
        } catch (StackOverflowError e) {
            throw Depth.exhausted().exception();
        } finally {
            // The Java code may catch a failure, and go on.
            calls = pending;
            nextEnv = null;
        }
    }

    /** Runs Java code, such as a meaning. If that calls back, it counts against this run. */
    <A> A callOut(Supplier<A> java) {
        Run outer = WAITING.get();
        WAITING.set(this);
        try {
            return steps.charging(java);
        } finally {
            WAITING.set(outer);
        }
    }

    /** Evaluates a term that is not in tail position. */
    <A> A call(Delayed<A> term, Env env) {
        if (calls >= callsThatFit) {
            return callDeep(term, env);
        }
        // No finally here: a handler in each of a million frames makes a failure take minutes to come out.
        calls++;
        A value = loop(term, env);
        calls--;
        return value;
    }

    void continueIn(Env env) {
        nextEnv = env;
    }

    private <A> A loop(Delayed<A> start, Env startEnv) {
        Delayed<A> term = start;
        Env env = startEnv;
        while (true) {
            if (calls > callsThatFit) {
                return callDeep(term, env);
            } else if (term instanceof Jump<A> jump) {
                step();
                term = jump.next(env);
                env = Objects.requireNonNull(nextEnv);
            } else if (term instanceof Choice<A> choice) {
                term = choice.choose().apply(env);
            } else {
                return term.in(env);
            }
        }
    }

    private <A> A callDeep(Delayed<A> term, Env env) {
        if (calls >= settings.limits.maxCalls()) {
            throw settings.limits.tooManyCalls().exception();
        }
        int edge = callsThatFit;
        callsThatFit = settings.limits.maxCalls();
        try {
            return Depth.run(() -> call(term, env));
        } finally {
            callsThatFit = Math.max(0, edge - EDGE_STEP);
        }
    }

    private void step() {
        steps.step();
    }
}
