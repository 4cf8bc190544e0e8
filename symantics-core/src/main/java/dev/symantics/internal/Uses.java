package dev.symantics.internal;

import java.util.Arrays;

/**
 * The variables that a piece of a term uses and does not bind, by their numbers in a {@link Scope}. A closure keeps just
 * those.
 *
 * <p>Exact sets would take quadratic time on a long chain of {@code let}s. So a set lists only its lowest numbers, and
 * may say "and any from here up". Outer binders have the lower numbers, so it is exact again further out.
 */
public final class Uses {
    private static final int MAX_LISTED = 64;
    private static final int EXACT = Integer.MAX_VALUE;

    public static final Uses NONE = new Uses(new int[0], EXACT);

    /** For code that cannot be looked into. */
    public static final Uses ANY = new Uses(new int[0], 0);

    /** In rising order, and all below {@link #anyFrom}. */
    final int[] listed;

    private final int anyFrom;

    private Uses(int[] listed, int anyFrom) {
        this.listed = listed;
        this.anyFrom = anyFrom;
    }

    public static Uses of(int variable) {
        return new Uses(new int[] {variable}, EXACT);
    }

    /** Whether some of the code could not be looked into. */
    public boolean isUnknown() {
        return anyFrom == 0;
    }

    boolean isExact() {
        return anyFrom == EXACT;
    }

    /** What this piece and another use between them. */
    @SuppressWarnings("ReferenceEquality") // only a short cut
    public Uses and(Uses other) {
        if (other == this || other == NONE) {
            return this;
        } else if (this == NONE) {
            return other;
        }
        int[] merged = new int[Math.min(listed.length + other.listed.length, MAX_LISTED)];
        int from = Math.min(anyFrom, other.anyFrom);
        int count = 0;
        int i = 0;
        int j = 0;
        for (int next = Math.min(at(0), other.at(0)); next < from; next = Math.min(at(i), other.at(j))) {
            if (count == MAX_LISTED) {
                from = next;
                break;
            }
            merged[count++] = next;
            i += at(i) == next ? 1 : 0;
            j += other.at(j) == next ? 1 : 0;
        }
        return new Uses(count == merged.length ? merged : Arrays.copyOf(merged, count), from);
    }

    /** What is left outside the binder of this variable. */
    public Uses outside(int variable) {
        int count = listed.length;
        while (count > 0 && listed[count - 1] >= variable) {
            count--;
        }
        int from = anyFrom >= variable ? EXACT : anyFrom;
        if (count == 0 && from == EXACT) {
            return NONE;
        }
        return count == listed.length && from == anyFrom ? this : new Uses(Arrays.copyOf(listed, count), from);
    }

    private int at(int index) {
        return index < listed.length ? listed[index] : EXACT;
    }
}
