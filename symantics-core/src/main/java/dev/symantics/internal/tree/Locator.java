package dev.symantics.internal.tree;

import dev.symantics.Problem;
import java.util.Optional;

/** Turns the {@linkplain Node#place place} of a node into a line, a column and a path. It runs only on failure. */
@FunctionalInterface
public interface Locator {
    /** For a tree that was not read from anywhere. */
    Locator NOWHERE = (problem, place) -> problem;

    Problem locate(Problem problem, int place);

    /** What is written at a place, if the tree was read from text. */
    default Optional<CharSequence> text(int place) {
        return Optional.empty();
    }
}
