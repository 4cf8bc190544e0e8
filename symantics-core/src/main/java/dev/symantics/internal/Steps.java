package dev.symantics.internal;

import dev.symantics.Limits;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one step counter. It holds one run to {@link Limits#maxSteps}, and notices an interrupt on the way. Every engine,
 * pass and language counts with it, and says what its own step is.
 */
public class Steps {
    /** Looking at the thread's flag at each step would slow a tight loop, so it is done once in so many. */
    private static final int INTERRUPT_PERIOD = 1024;

    private static final ThreadLocal<@Nullable Steps> CHARGED = new ThreadLocal<>();

    private final Limits limits;
    private long left;

    public Steps(Limits limits) {
        this.limits = limits;
        this.left = limits.maxSteps();
    }

    /** The counter that {@link Limits#charge} reaches from this thread, if any. */
    public static @Nullable Steps charged() {
        return CHARGED.get();
    }

    /** Counts one step. */
    public final void step() {
        if (--left < 0) {
            throw limits.tooManySteps().exception();
        }
        if (left % INTERRUPT_PERIOD == 0) {
            Limits.checkInterrupt();
        }
    }

    /** Counts many steps at once. */
    public final void take(long steps) {
        if (limits.limitsSteps()) {
            left = steps > left ? -1 : left - steps;
            if (left < 0) {
                throw limits.tooManySteps().exception();
            }
        }
    }

    /** Does work during which {@link Limits#charge} reaches this counter. */
    public final <T> T charging(Supplier<T> work) {
        Steps outer = CHARGED.get();
        CHARGED.set(this);
        try {
            return work.get();
        } finally {
            CHARGED.set(outer);
        }
    }
}
