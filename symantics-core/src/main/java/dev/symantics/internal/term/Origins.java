package dev.symantics.internal.term;

import dev.symantics.Origin;
import dev.symantics.Problem;
import dev.symantics.internal.tree.Locator;
import java.util.ArrayList;
import java.util.List;

/**
 * The locator of a tree that a pass made. Its forms may come from several sources, so a place is an index into a list of
 * their origins.
 */
final class Origins implements Locator {
    private final List<Origin> byPlace = new ArrayList<>(List.of(Origin.NOWHERE));

    /** The place for a form of this origin. */
    int add(Origin origin) {
        if (origin.equals(Origin.NOWHERE)) {
            return 0;
        }
        byPlace.add(origin);
        return byPlace.size() - 1;
    }

    Origin get(int place) {
        return byPlace.get(place);
    }

    @Override
    public Problem locate(Problem problem, int place) {
        return get(place).locate(problem);
    }
}
