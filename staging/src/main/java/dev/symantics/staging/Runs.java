package dev.symantics.staging;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How the calls that Java makes into one program are run. */
final class Runs {
    /** Made now, since there may be too little stack to load a class when it is needed. */
    private static final Problem EXHAUSTED = Depth.exhausted();

    /** Whether the program's routines take a {@link Meter}. */
    final boolean metered;

    private final Limits limits;
    private final boolean deep;

    @SuppressWarnings("ThreadLocalUsage") // each program has its own runs
    private final ThreadLocal<@Nullable Meter> inProgress = new ThreadLocal<>();

    Runs(Limits limits, boolean metered, boolean deep) {
        this.limits = limits;
        this.metered = metered;
        this.deep = deep;
    }

    static SymanticsException exhausted() {
        return EXHAUSTED.exception();
    }

    /** Runs metered code. A call back from a meaning counts against the run that waits for that meaning. */
    Object enter(Function<Meter, Object> work) {
        Meter waiting = inProgress.get();
        if (waiting != null) {
            return waiting.measure(work);
        }
        return deep ? Depth.run(() -> start(work)) : start(work);
    }

    private Object start(Function<Meter, Object> work) {
        Meter meter = new Meter(limits);
        inProgress.set(meter);
        try {
            return meter.measure(work);
        } finally {
            inProgress.set(null);
        }
    }

    @Override
    public String toString() {
        return "the limits of the program";
    }
}
