package dev.symantics.internal;

/**
 * Finds out whether the present thread has some stack left, in the only way that Java has: by using it. The overflow, if
 * it comes, is in code that holds no lock and loads no class, and so does no harm.
 */
final class StackProbe {
    private static final int CELLS = 12;

    /** The least that a frame of {@link #descend} takes: its cells, and an address to return to. */
    private static final int FRAME_BYTES = Long.BYTES * (CELLS + 2);

    private StackProbe() {}

    static boolean finds(int bytes) {
        try {
            use(bytes);
            return true;
        } catch (StackOverflowError e) {
            return false;
        }
    }

    /** Overflows unless so many bytes are left. */
    static void use(int bytes) {
        descend(bytes / FRAME_BYTES, new long[CELLS]);
    }

    /** Each frame holds all the cells across the call, so that no compiler can make it smaller. */
    private static long descend(int levels, long[] cells) {
        if (levels == 0) {
            return ++cells[0];
        }
        long a = cells[0];
        long b = cells[1];
        long c = cells[2];
        long d = cells[3];
        long e = cells[4];
        long f = cells[5];
        long g = cells[6];
        long h = cells[7];
        long i = cells[8];
        long j = cells[9];
        long k = cells[10];
        long l = cells[11];
        long below = descend(levels - 1, cells);
        long half = ((((below ^ a) + b) ^ c) + d) ^ e;
        return ((((((half + f) ^ g) + h) ^ i) + j) ^ k) + l;
    }
}
