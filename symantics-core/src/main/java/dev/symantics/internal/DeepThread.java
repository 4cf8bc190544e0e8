package dev.symantics.internal;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A thread that lends its stack to a {@link Caller}. There are two sizes. An engine counts its stack, so it takes one
 * small <em>segment</em> after another. A walk written with plain recursion cannot be broken off, so it takes a
 * <em>large</em> stack. Either is only reserved, and takes memory as it is used.
 *
 * <p>A stack gives its memory back only when its thread ends. So a thread is lent again and again, but only during its
 * first second.
 */
public final class DeepThread extends Thread {
    private static final long LIFE_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** What an engine may put on a segment, by its own estimate. */
    private static final long SEGMENT_ROOM = 8L << 20;

    /** Several times the room, for frames that the JIT has not reached and for meanings with large frames. */
    private static final long SEGMENT_BYTES = AddressSpace.isLimited() ? 20L << 20 : 48L << 20;

    private static final long LARGE_BYTES = 2L << 30;
    private static final long MIN_BYTES = 2L << 20;

    private static final Deque<DeepThread> IDLE_SEGMENTS = new ConcurrentLinkedDeque<>();
    private static final Deque<DeepThread> IDLE_LARGE = new ConcurrentLinkedDeque<>();

    private final long bytes;
    private final boolean large;
    private final long born = System.nanoTime();
    private volatile @Nullable Caller caller;
    private volatile boolean dismissed;
    private boolean away;

    private DeepThread(long bytes, boolean large) {
        super(null, null, "symantics-deep", bytes, false);
        this.bytes = bytes;
        this.large = large;
        setDaemon(true);
    }

    /** Whether this thread must hand a user's code back to the thread that called the library. */
    public static boolean isAway() {
        return Thread.currentThread() instanceof DeepThread deep && deep.away;
    }

    static boolean isLarge() {
        return Thread.currentThread() instanceof DeepThread deep && deep.large;
    }

    static DeepThread segment() {
        DeepThread idle = IDLE_SEGMENTS.poll();
        return idle != null ? idle : started(SEGMENT_BYTES, false);
    }

    static DeepThread large() {
        DeepThread idle = IDLE_LARGE.poll();
        return idle != null ? idle : started(LARGE_BYTES, true);
    }

    /** The JVM prints a warning for each thread that fails to start, so trying smaller sizes is the last resort. */
    private static DeepThread started(long wanted, boolean large) {
        for (long bytes = AddressSpace.grant(wanted); bytes >= MIN_BYTES; bytes /= 4) {
            DeepThread thread = new DeepThread(bytes, large);
            try {
                thread.start();
                return thread;
            } catch (OutOfMemoryError refused) {
                AddressSpace.refused(bytes);
            }
        }
        throw Problem.of(ProblemKind.LIMIT, "the work needs more stack than the limits of this process allow")
                .exception();
    }

    /** What an engine may put on this stack, by its own estimate. */
    long room() {
        return large ? bytes / 4 : Math.min(SEGMENT_ROOM, bytes * 2 / 5);
    }

    Caller caller() {
        return Objects.requireNonNull(caller);
    }

    /**
     * Does work for a caller, and is then free for another.
     *
     * @param handsBack whether engines on this thread hand a user's code back to that caller
     */
    <T> T runFor(Caller borrower, boolean handsBack, Supplier<T> work) {
        setContextClassLoader(Thread.currentThread().getContextClassLoader());
        away = handsBack;
        caller = borrower;
        try {
            return borrower.runOn(this, work);
        } finally {
            caller = null;
            setContextClassLoader(null);
            if (nanosLeft() > 0) {
                idle().push(this);
            } else {
                dismissed = true;
                LockSupport.unpark(this);
            }
        }
    }

    @Override
    public void run() {
        while (!dismissed) {
            Caller borrower = caller;
            if (borrower != null && borrower.isTurnOf(this) && borrower.equals(caller)) {
                borrower.awaitTurn();
                borrower.serve();
            } else if (nanosLeft() <= 0 && idle().remove(this)) {
                return;
            } else {
                LockSupport.parkNanos(this, Math.max(nanosLeft(), LIFE_NANOS / 10));
                Thread.interrupted();
            }
        }
    }

    private long nanosLeft() {
        return born + LIFE_NANOS - System.nanoTime();
    }

    private Deque<DeepThread> idle() {
        return large ? IDLE_LARGE : IDLE_SEGMENTS;
    }
}
