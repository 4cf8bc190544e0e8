package dev.symantics.machines;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.internal.Scope;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One evaluation: its stack of values, and the counts that hold it to its limits.
 *
 * <p>The engines take no Java stack of their own. But a meaning or a Java function may call back into the term, and
 * then the same run goes on, nested. It moves to a {@linkplain Depth deep} stack when that goes far.
 */
final class Run {
    /** How many nested entries any thread is trusted to hold, at first and at most. */
    private static final int FIRST_EDGE = 64;

    private static final int LAST_EDGE = 128;

    private static final int INTERRUPT_PERIOD = 1024;

    /** The innermost run on this thread. Whenever other code sees it, it is waiting for that code. */
    private static final ThreadLocal<@Nullable Run> CURRENT = new ThreadLocal<>();

    final ValueStack stack = new ValueStack();
    final Calls calls;

    private final Engine engine;
    private final Limits limits;
    private long stepsLeft;
    private int nesting;
    private int edge = FIRST_EDGE;
    private boolean moved;

    private Run(Engine engine, int nesting) {
        this.engine = engine;
        this.limits = engine.limits;
        this.calls = new Calls(limits);
        this.stepsLeft = limits.maxSteps();
        this.nesting = nesting;
    }

    /** Evaluates a body for Java code: in the run of the same term that waits for that code, or else in a new one. */
    @SuppressWarnings("ReferenceEquality")
    static Object enter(Engine engine, Body body, Scope<Object> env) {
        Run waiting = CURRENT.get();
        if (waiting != null && waiting.engine == engine) {
            return waiting.nested(body, env);
        }
        try {
            Run run = new Run(engine, waiting == null ? 0 : waiting.nesting);
            return run.asCurrent(() -> run.nested(body, env));
        } catch (StackOverflowError e) {
            throw Depth.exhausted().exception();
        } catch (OutOfMemoryError e) {
            // No limit counts the closures that a loop builds up. They are garbage by now, so there is room to say so.
            throw Problem.of(ProblemKind.LIMIT, "the run needs more memory than the limit of the heap")
                    .exception();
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

    private Object nested(Body body, Scope<Object> env) {
        int outerCalls = calls.pending();
        int outerSize = stack.size();
        try {
            nesting++;
            calls.call(env, outerSize);
            return moved || nesting <= edge ? engine.evaluate(body, env, this) : move(body, env);
        } finally {
            // A meaning may catch a failure and go on.
            nesting--;
            calls.unwindTo(outerCalls);
            stack.shrinkTo(outerSize);
        }
    }

    private Object move(Body body, Scope<Object> env) {
        moved = true;
        try {
            return Depth.run(() -> asCurrent(() -> engine.evaluate(body, env, this)));
        } finally {
            moved = false;
            // The edge gives way, so that a loop which runs just across it does not change threads in every round.
            edge = Math.min(edge + 1, LAST_EDGE);
        }
    }

    private Object asCurrent(Supplier<Object> work) {
        Run outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }
}
