package dev.symantics;

import dev.symantics.internal.Walk;
import java.io.Serial;
import java.util.function.Supplier;

/**
 * Lets an interpreter or a reader be written with plain recursion: work that may go far moves to a thread with a very
 * large stack, while its caller waits. The engines do not need this. They count their stack, and keep your meanings on
 * your thread.
 *
 * <p>The stack is only reserved: 2 GB, or less on a small machine. Memory is taken as it is used, and returned about a
 * second after. Results, exceptions and interrupts pass between the two threads. Thread-local values and held locks do
 * not. Inside a static initializer the work stays where it is, since another thread that touched the class would wait
 * for ever.
 */
public final class Depth {
    private Depth() {}

    /** Runs work of unknown depth on a deep stack. To an engine that the work starts, that is the calling thread. */
    public static <T> T run(Supplier<? extends T> work) {
        return Walk.deep(false, work);
    }

    /** Runs work that recurses at most {@code levels} deep: on this thread, if that is few. */
    public static <T> T run(long levels, Supplier<? extends T> work) {
        return levels <= Walk.SHALLOW ? Walk.here(work) : run(work);
    }

    /**
     * Starts work on this thread, and starts it over on a deep stack if it {@linkplain #reached goes far}. The work
     * must be free of effects.
     */
    public static <T> T attempt(Supplier<? extends T> work) {
        if (Walk.isDeep()) {
            return Walk.here(work);
        }
        try {
            return work.get();
        } catch (StartOver | StackOverflowError e) {
            return run(work);
        }
    }

    /** Reports how deep the work inside an {@link #attempt} now is. */
    public static void reached(int level) {
        if (level > Walk.SHALLOW && !Walk.isDeep()) {
            throw new StartOver();
        }
    }

    /** The problem of running out of stack. */
    public static Problem exhausted() {
        return Problem.of(ProblemKind.LIMIT, "the recursion is deeper than the limit of the thread's stack");
    }

    private static final class StartOver extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1;

        StartOver() {
            super("Depth.reached was called outside Depth.attempt", null, false, false);
        }
    }
}
