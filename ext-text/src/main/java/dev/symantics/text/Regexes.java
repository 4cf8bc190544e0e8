package dev.symantics.text;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.symantics.Limits;
import dev.symantics.Problem;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Matches by RE2/J, and keeps the patterns that it has compiled. */
final class Regexes {
    /** The most that the kept patterns may have cost to compile, in all. That is a few thousand everyday ones. */
    static final long CAPACITY = 500_000;

    /** What keeping any pattern costs, however small it is. */
    private static final int OVERHEAD = 64;

    /** Matching may try every instruction at every character, though it seldom does. So many tries are one step. */
    private static final int TRIES_PER_STEP = 8;

    private record Compiled(Pattern pattern, long cost) {}

    private final Map<String, Compiled> kept = new ConcurrentHashMap<>();
    private long keptCost;

    /** The charge is the same whether the pattern was kept or not, so that one run cannot change how another ends. */
    boolean find(String pattern, String text) {
        Cost.of(pattern.length());
        Compiled compiled = kept.get(pattern);
        if (compiled == null) {
            compiled = compile(pattern);
        } else {
            Limits.charge(compiled.cost());
        }
        Limits.charge((text.length() + 1L) * (1 + compiled.pattern().programSize() / TRIES_PER_STEP));
        return compiled.pattern().matcher(text).find();
    }

    int keptCount() {
        return kept.size();
    }

    private Compiled compile(String pattern) {
        long cost = RegexCost.of(pattern);
        Limits.charge(cost);
        try {
            Compiled compiled = new Compiled(Pattern.compile(pattern), cost);
            keep(pattern, compiled);
            return compiled;
        } catch (PatternSyntaxException e) {
            throw Failures.of(Problem.quote(pattern) + " is not a valid pattern: " + e.getDescription());
        }
    }

    /** Starts afresh when full. Tracking which patterns were used last would make every match write to shared memory. */
    private synchronized void keep(String pattern, Compiled compiled) {
        long cost = compiled.cost() + OVERHEAD;
        if (cost > CAPACITY) {
            return;
        }
        if (keptCost + cost > CAPACITY) {
            kept.clear();
            keptCost = 0;
        }
        if (kept.put(pattern, compiled) == null) {
            keptCost += cost;
        }
    }
}
