package dev.symantics.internal;

import dev.symantics.Limits;
import java.util.function.Function;
import java.util.function.Supplier;

/** A run of an evaluator that is written with plain recursion, and counts a step for each form. */
public final class PlainRun extends Run<Function<PlainRun, ?>, PlainRun> {
    private static final int FORM_BYTES = 320;

    private PlainRun(Limits limits) {
        super(new Object(), limits, Share.CAUTIOUS);
    }

    /** Does work as a new run. */
    @SuppressWarnings("unchecked") // the work's own result comes back
    public static <A> A start(Limits limits, Function<PlainRun, A> work) {
        Limits.checkInterrupt();
        PlainRun run = new PlainRun(limits);
        return (A) run.enter(work, run);
    }

    public Limits limits() {
        return limits;
    }

    /** Evaluates one form. */
    public <A> A form(Supplier<A> evaluation) {
        step();
        used += FORM_BYTES;
        A value = used > edge ? deeper(evaluation) : evaluation.get();
        used -= FORM_BYTES;
        return value;
    }

    /** Makes a call that waits for its result. */
    public <A> A call(Supplier<A> call) {
        countCall();
        A value = call.get();
        callsLeft++;
        return value;
    }

    /** Applies a Java function, on the thread that called the library. */
    public static <A, B> B applyJava(Function<A, B> function, A argument) {
        return callOut(function.getClass(), () -> function.apply(argument));
    }

    @Override
    protected int callBackSites() {
        return 0;
    }

    @Override
    protected Object evaluate(Function<PlainRun, ?> work, PlainRun run) {
        return work.apply(run);
    }
}
