package dev.symantics.serialize.internal;

import dev.symantics.Problem;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the known name that a wrong one was most likely meant to be. */
public final class Nearest {
    /** Only so much of a name is compared, so that a long one costs no more. */
    private static final int COMPARED_LENGTH = 40;

    private Nearest() {}

    /** The end of a message, such as {@code ; the nearest is 'add'}; or nothing, if no name is known. */
    public static String hint(String name, Collection<String> known) {
        return among(known, name, Integer.MAX_VALUE)
                .map(nearest -> "; the nearest is " + Problem.quote(nearest))
                .orElse("");
    }

    /** Like {@link #hint}, but nothing unless a known name differs in a third of its letters at most. */
    public static String hintIfNear(String name, Collection<String> known) {
        return among(known, name, Math.min(name.length() / 3, 3))
                .map(nearest -> "; the nearest is " + Problem.quote(nearest))
                .orElse("");
    }

    /** The first of the names that the fewest edits lead to, if that is at most so many. Case does not count. */
    public static Optional<String> among(Collection<String> known, String name, int maxEdits) {
        String wanted = compared(name);
        Optional<String> nearest = Optional.empty();
        int allowed = maxEdits;
        for (String candidate : known) {
            int edits = edits(wanted, compared(candidate));
            if (edits <= allowed) {
                nearest = Optional.of(candidate);
                allowed = edits - 1;
            }
        }
        return nearest;
    }

    private static String compared(String name) {
        return name.substring(0, Math.min(name.length(), COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
    }

    /** An edit adds, drops or changes a letter, or swaps two neighbours. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                cost[i][j] = Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
