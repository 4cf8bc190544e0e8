package dev.symantics;

import java.io.Serial;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The library's one mechanism for depth: work that may recurse far moves to a thread with a very large stack, while
 * its caller waits. So every interpreter, a user's too, is written with plain recursion.
 *
 * <p>The stack is only reserved; memory is taken as it is used, and returned soon after. Results, exceptions and
 * interrupts pass between the two threads. Thread-local values and held locks do not. Inside a static initializer the
 * work stays where it is, since another thread that touched the class would wait for ever.
 */
public final class Depth {
    /** How many levels of a term any thread is trusted to hold. */
    private static final int SHALLOW = 200;

    private static final long STACK_BYTES = 2L << 30;

    private static final Executor DEEP_THREADS = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), DeepThread::new);

    /** Set while deep work runs on a thread that it may not leave. */
    private static final ThreadLocal<Boolean> PINNED = ThreadLocal.withInitial(() -> false);

    private Depth() {}

    /** Runs work of unknown depth on a deep stack. */
    public static <T> T run(Supplier<? extends T> work) {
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
        Handover<T> handover = new Handover<>(work);
        DEEP_THREADS.execute(handover);
        return handover.await();
    }

    /** Runs work that recurses at most {@code levels} deep: on this thread, if that is few. */
    public static <T> T run(long levels, Supplier<? extends T> work) {
        return levels <= SHALLOW ? here(work) : run(work);
    }

    /**
     * Starts work on this thread, and starts it over on a deep stack if it {@linkplain #reached goes far}. The work
     * must be free of effects.
     */
    public static <T> T attempt(Supplier<? extends T> work) {
        if (isDeep()) {
            return here(work);
        }
        try {
            return work.get();
        } catch (StartOver | StackOverflowError e) {
            return run(work);
        }
    }

    /** Reports how deep the work inside an {@link #attempt} now is. */
    public static void reached(int level) {
        if (level > SHALLOW && !isDeep()) {
            throw new StartOver();
        }
    }

    /** The problem of running out of stack. */
    public static Problem exhausted() {
        return Problem.of(ProblemKind.LIMIT, "the recursion is deeper than the limit of the thread's stack");
    }

    private static boolean isDeep() {
        return Thread.currentThread() instanceof DeepThread || PINNED.get();
    }

    private static boolean isInitializingClass() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
    }

    private static <T> T here(Supplier<? extends T> work) {
        try {
            return work.get();
        } catch (StackOverflowError e) {
            throw exhausted().exception();
        }
    }

    private static final class DeepThread extends Thread {
        DeepThread(Runnable worker) {
            super(null, worker, "symantics-deep", STACK_BYTES, false);
            setDaemon(true);
            setContextClassLoader(null);
        }
    }

    private static final class StartOver extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1;

        StartOver() {
            super("Depth.reached was called outside Depth.attempt", null, false, false);
        }
    }

    /** One piece of work on its way to a deep thread, and its outcome on the way back. */
    private static final class Handover<T> implements Runnable {
        private final Supplier<? extends T> work;
        private final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();
        private final CountDownLatch done = new CountDownLatch(1);
        private Supplier<? extends T> outcome;
        private @Nullable Thread worker;
        private boolean interrupted;

        Handover(Supplier<? extends T> work) {
            this.work = work;
            this.outcome = work;
            this.interrupted = Thread.currentThread().isInterrupted();
        }

        @Override
        public void run() {
            Thread.currentThread().setContextClassLoader(loader);
            runOn(Thread.currentThread());
            try {
                T result = here(work);
                outcome = () -> result;
            } catch (RuntimeException | Error e) {
                outcome = () -> {
                    throw e;
                };
            } catch (Throwable undeclared) {
                outcome = () -> {
                    throw new SymanticsException(Problem.of(ProblemKind.FAILURE, undeclared.toString()), undeclared);
                };
            } finally {
                runOn(null);
                Thread.currentThread().setContextClassLoader(null);
                done.countDown();
            }
        }

        /** Waits to the end even when interrupted, since the work may share state with the caller. */
        T await() {
            boolean wasInterrupted = false;
            while (done.getCount() > 0) {
                try {
                    done.await();
                } catch (InterruptedException e) {
                    wasInterrupted = true;
                    interrupt();
                }
            }
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
            return outcome.get();
        }

        private synchronized void runOn(@Nullable Thread thread) {
            worker = thread;
            if (interrupted) {
                interrupt();
            }
        }

        private synchronized void interrupt() {
            interrupted = true;
            if (worker != null) {
                worker.interrupt();
            }
        }
    }
}
