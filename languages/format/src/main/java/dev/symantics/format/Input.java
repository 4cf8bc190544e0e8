package dev.symantics.format;

import dev.symantics.Depth;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The text of one scan, with what was tried on it and the failure that got furthest. */
final class Input {
    static final String END = "the end of the input";

    private record Try(Object field, int at) {}

    private final String text;
    private final boolean exact;
    private final Set<Try> tried = new HashSet<>();
    private final Map<Object, Integer> lastUntriedEnd = new HashMap<>();
    private int level;
    private int furthest = -1;
    private int place;
    private Supplier<String> expected = () -> END;

    Input(String text, boolean exact) {
        this.text = text;
        this.exact = exact;
    }

    String text() {
        return text;
    }

    /** Whether a field reads only what it prints, and so neither {@code +7} nor {@code 007}. */
    boolean isExact() {
        return exact;
    }

    /**
     * Notes one more level of recursion. Levels are not taken off when a try fails, so the count errs on the safe side.
     */
    void descend() {
        Depth.reached(++level);
    }

    /** A second try of a field at one offset would fail as the first did. Skipping it keeps a scan polynomial. */
    boolean isFirstTry(Object field, int at) {
        return tried.add(new Try(field, at));
    }

    /**
     * Notes that a field will try every end from {@code nearest} on, and gives the last that it has not tried before.
     */
    int claimEnds(Object field, int nearest) {
        int last = lastUntriedEnd.getOrDefault(field, text.length());
        lastUntriedEnd.put(field, Math.min(last, nearest - 1));
        return last;
    }

    /** Fails at an offset. */
    <T> Optional<T> expected(int at, Supplier<String> what) {
        return expected(at, at, what);
    }

    /** Fails at an offset, having read as far as {@code reach}. */
    <T> Optional<T> expected(int at, int reach, Supplier<String> what) {
        if (reach > furthest || (reach == furthest && at > place)) {
            furthest = reach;
            place = at;
            expected = what;
        }
        return Optional.empty();
    }

    Problem problem() {
        String found = place == text.length() ? END : Problem.quote(text.substring(place));
        Problem problem = Problem.of(ProblemKind.SYNTAX, "expected " + expected.get() + ", found " + found);
        Source before = Source.of(text.substring(0, place));
        return before.place(problem.withTypes(expected.get(), found), place);
    }
}
