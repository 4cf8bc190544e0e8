package dev.symantics.benchmarks;

import java.util.concurrent.Callable;

/**
 * One thing to time.
 *
 * @param operations how many operations one call of the work does
 * @param setUp prepares the work, and checks its result
 */
record Subject(String name, int operations, Effort effort, Callable<Callable<?>> setUp) {
    /** How long a subject is run: in so many JVMs, each for so many milliseconds before and while it is timed. */
    enum Effort {
        /** For small code whose time is close to the one it is compared with, so that noise matters. */
        CLOSE(2, 800, 1_000),
        ORDINARY(1, 2_000, 1_500),
        /** For work that runs through so much code that the JIT needs seconds to settle. */
        LONG(1, 9_000, 2_500),
        GROWTH(1, 2_500, 1_500);

        final int forks;
        final int warmUp;
        final int timed;

        Effort(int forks, int warmUp, int timed) {
            this.forks = forks;
            this.warmUp = warmUp;
            this.timed = timed;
        }
    }

    /** The work, if it gives the expected result. */
    static Callable<?> giving(Object expected, Callable<?> work) throws Exception {
        requireEqual(expected, work.call());
        return work;
    }

    static void requireEqual(Object expected, Object found) {
        if (!expected.equals(found)) {
            throw new IllegalStateException("expected " + expected + ", but the subject gave " + found);
        }
    }
}
