package dev.symantics.metad;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What the enclosing arms have taught about types, at each level of brackets.
 *
 * <p>In {@code <case p of { Refl [b] => ~(f (x + 1)) }>}, the arm may teach that the type of {@code x} is {@code Int}.
 * But the escape runs while the code is built, long before {@code p} is looked at, and {@code x} could then be
 * anything. So what an arm teaches holds at its own level and above, as its variables do, and not in an escape below.
 */
final class Refinements {
    /** Each solution holds from its level up to that of the next. */
    private final NavigableMap<Integer, Solution> byLevel;

    private Refinements(NavigableMap<Integer, Solution> byLevel) {
        this.byLevel = byLevel;
    }

    static Refinements none(Normalizer normalizer) {
        return new Refinements(new TreeMap<>(Collections.singletonMap(0, Solution.empty(normalizer))));
    }

    Solution at(int level) {
        return Objects.requireNonNull(byLevel.floorEntry(level)).getValue();
    }

    /**
     * Adds an equation that was solved at a level. A higher level learns it too. If that clashes with what the higher
     * level knew, it keeps only what this level knows: to forget an equation is always safe.
     */
    Refinements with(int level, Equation equation, Solution solved) {
        solved.normalizer().budget.countTypeParts(byLevel.size());
        NavigableMap<Integer, Solution> next = new TreeMap<>(byLevel);
        next.put(level, solved);
        next.tailMap(level, false)
                .replaceAll((higher, known) ->
                        Unifier.unify(known, equation) instanceof Unifier.Solved(Solution both) ? both : solved);
        return new Refinements(next);
    }
}
