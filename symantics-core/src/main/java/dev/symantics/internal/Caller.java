package dev.symantics.internal;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The thread that called the library, and the deep threads that work for it. They take turns: one runs, and each of the
 * others waits for work that it has asked of another. While it waits, it can be asked for work in its turn. So together
 * they act as one thread with one long stack, and what one has written the next one sees.
 *
 * <p>An interrupt of any of them reaches the one that runs, and the flag is on the calling thread again in the end.
 */
public final class Caller {
    /** Waking a parked thread takes microseconds, and the answer often comes sooner. So a thread first spins. */
    private static final long SPIN_NANOS = Runtime.getRuntime().availableProcessors() > 1 ? 30_000 : 0;

    /** On a busy machine spinning is in vain. Each time that it is, it is left out twice as long, up to this. */
    private static final int MAX_UNSPUN_WAITS = 4096;

    /** More stack than it takes to wait, and to give the turn back. */
    private static final int OWN_BYTES = 8 << 10;

    private final Thread home = Thread.currentThread();

    /** The thread whose turn it is. Writing it publishes all else. */
    private volatile Thread turn = home;

    private @Nullable Errand<?> posted;

    /** The thread whose turn it is, once it has woken. An interrupt that comes before then is kept for it. */
    private @Nullable Thread running = home;

    private boolean interrupted;

    // Races on these two only make a thread spin a little more or less.
    private int unspunWaits;
    private int penalty;

    /** Runs a user's code on the thread that called the library, from wherever {@code Depth} has moved the work. */
    public static <T> T call(Supplier<T> work) {
        return Thread.currentThread() instanceof DeepThread deep ? deep.caller().runAtHome(work) : work.get();
    }

    /** The caller that a run on this thread answers to. */
    static Caller ofThisThread() {
        return DeepThread.isAway() ? ((DeepThread) Thread.currentThread()).caller() : new Caller();
    }

    boolean isHere() {
        return home.equals(Thread.currentThread());
    }

    boolean isTurnOf(Thread thread) {
        return turn.equals(thread);
    }

    <T> T runAtHome(Supplier<T> work) {
        return runOn(home, work);
    }

    /** Has another thread do some work. It waits to the end even when interrupted, as the two may share state. */
    <T> T runOn(Thread other, Supplier<T> work) {
        Errand<T> errand = new Errand<>(work);
        // An overflow halfway through would leave the other thread waiting for ever, so it has to come now.
        StackProbe.use(OWN_BYTES);
        posted = errand;
        passTo(other);
        while (true) {
            awaitTurn();
            if (posted == null) {
                return errand.outcome();
            }
            serve();
        }
    }

    /** Does the work that this thread has been asked for, and gives the turn back. */
    void serve() {
        Errand<?> errand = Objects.requireNonNull(posted);
        posted = null;
        errand.run();
        passTo(errand.asker);
    }

    /** Waits until it is this thread's turn, and takes over the interrupt flag. */
    void awaitTurn() {
        Thread self = Thread.currentThread();
        spin(self);
        while (!isTurnOf(self)) {
            try {
                LockSupport.park(this);
            } catch (StackOverflowError e) {
                // A virtual thread with a long stack gets this as it wakes. It must wait for its turn all the same.
            }
            if (Thread.interrupted()) {
                forwardInterrupt();
            }
        }
        synchronized (this) {
            running = self;
            if (interrupted) {
                interrupted = false;
                self.interrupt();
            }
        }
    }

    private void spin(Thread self) {
        if (isTurnOf(self) || --unspunWaits >= 0) {
            return;
        }
        long start = System.nanoTime();
        while (!isTurnOf(self) && System.nanoTime() - start < SPIN_NANOS) {
            Thread.onSpinWait();
        }
        penalty = isTurnOf(self) ? penalty / 2 : Math.min(2 * penalty + 1, MAX_UNSPUN_WAITS);
        unspunWaits = isTurnOf(self) ? 0 : penalty / 2;
    }

    private void passTo(Thread other) {
        synchronized (this) {
            running = null;
            interrupted |= Thread.interrupted();
        }
        turn = other;
        LockSupport.unpark(other);
    }

    private synchronized void forwardInterrupt() {
        if (running == null) {
            interrupted = true;
        } else {
            running.interrupt();
        }
    }

    /** Work on its way to another thread, and its outcome on the way back. */
    private static final class Errand<T> {
        private final Thread asker = Thread.currentThread();
        private final Supplier<T> work;
        private @Nullable T result;
        private @Nullable Throwable thrown;

        Errand(Supplier<T> work) {
            this.work = work;
        }

        void run() {
            try {
                result = work.get();
            } catch (Throwable e) {
                thrown = e;
            }
        }

        @SuppressWarnings("NullAway") // the result is null only if the work gave null
        T outcome() {
            return switch (thrown) {
                case null -> result;
                case RuntimeException e -> throw e;
                case Error e -> throw e;
                default -> throw new SymanticsException(Problem.of(ProblemKind.FAILURE, thrown.toString()), thrown);
            };
        }
    }
}
