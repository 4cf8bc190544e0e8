package dev.symantics.internal;

import dev.symantics.Depth;
import java.util.function.Supplier;

/** How {@link Depth} moves a walk, which is any work written with plain recursion, to one large stack. */
public final class Walk {
    /** How many levels of a term any thread is trusted to hold. */
    public static final int SHALLOW = 320;

    /** Set while a deep walk runs on a thread that it may not leave. */
    private static final ThreadLocal<Boolean> PINNED = ThreadLocal.withInitial(() -> false);

    private Walk() {}

    /**
     * Runs work on a large stack.
     *
     * @param handsBack whether an engine that the work starts runs its meanings on the present thread. That is right
     *     where the library chose to move. A user who asked for the move may hold a lock over there.
     */
    public static <T> T deep(boolean handsBack, Supplier<? extends T> work) {
        if (isDeep()) {
            return here(work);
        }
        if (isInitializingClass()) {
            PINNED.set(true);
            try {
                return here(work);
            } finally {
                PINNED.remove();
            }
        }
        return DeepThread.large().<T>runFor(new Caller(), handsBack, () -> here(work));
    }

    /** Runs work on this thread, and turns an overflow into a problem. */
    public static <T> T here(Supplier<? extends T> work) {
        try {
            return work.get();
        } catch (StackOverflowError e) {
            throw Depth.exhausted().exception();
        }
    }

    /** Whether there is no larger stack to move to. */
    public static boolean isDeep() {
        return DeepThread.isLarge() || PINNED.get();
    }

    /** Work must not leave a static initializer: another thread that touched the class would wait for ever. */
    static boolean isInitializingClass() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
    }
}
