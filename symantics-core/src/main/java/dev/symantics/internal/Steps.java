package dev.symantics.internal;

import dev.symantics.Limits;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one step counter. It holds one run to {@link Limits#maxSteps}, and notices an interrupt on the way. Every engine,
 * pass and language counts with it, and says what its own step is.
 */
public class Steps {
    /** Steps are handed out in batches, so that a step is one subtraction. Each new batch looks for an interrupt. */
    static final int BATCH = 1024;

    /** For each thread, a box for the counter in use there. It is of a JDK class, so an idle thread pins no loader. */
    private static final ThreadLocal<@Nullable Object[]> CURRENT = ThreadLocal.withInitial(() -> new Object[1]);

    final Limits limits;
    private int batch;
    private long reserve;

    /** A counter that looks for an interrupt at its first step. */
    public Steps(Limits limits) {
        this(limits, 0);
    }

    Steps(Limits limits, int firstBatch) {
        this.limits = limits;
        this.batch = (int) Math.min(firstBatch, limits.maxSteps());
        this.reserve = limits.maxSteps() - batch;
    }

    /** The counter that {@link Limits#charge} reaches from this thread, if any. */
    public static @Nullable Steps current() {
        return (Steps) box()[0];
    }

    static @Nullable Object[] box() {
        return CURRENT.get();
    }

    /** Counts one step. */
    public final void step() {
        if (--batch < 0) {
            batch = 0;
            take(1);
        }
    }

    /** Counts many steps at once. If there are too few, it takes none. */
    public final void take(long steps) {
        if (steps <= batch) {
            batch -= (int) steps;
            return;
        }
        long left = batch + reserve;
        if (limits.limitsSteps() && steps > left) {
            throw limits.tooManySteps().exception();
        }
        setLeft(limits.limitsSteps() ? left - steps : left);
        Limits.checkInterrupt();
    }

    /** Counts steps where nothing may be thrown. If there are too few, the next step is refused. */
    final void owe(long steps) {
        setLeft(Math.max(0, batch + reserve - steps));
    }

    private void setLeft(long left) {
        batch = (int) Math.min(left, BATCH);
        reserve = left - batch;
    }

    /** Does work during which {@link Limits#charge} reaches this counter. */
    public final <T> T charging(Supplier<T> work) {
        @Nullable Object[] box = box();
        Object outer = box[0];
        box[0] = this;
        try {
            return work.get();
        } finally {
            box[0] = outer;
        }
    }
}
