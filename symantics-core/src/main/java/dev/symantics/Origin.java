package dev.symantics;

import java.util.List;
import java.util.Optional;

/**
 * Where one form of a term was written, and what its author called the variables that it binds. A {@link Locating}
 * interpreter is told it. It is cheap to keep: the line and column are worked out only when they are asked for.
 */
@FunctionalInterface
public interface Origin {
    /** The origin of a form that was not read from anywhere. */
    Origin NOWHERE = problem -> problem;

    /** A problem, given the place of this form. */
    Problem locate(Problem problem);

    /** This form with its operands, as the author wrote it. There is none for a term that was read from JSON or a tree. */
    default Optional<CharSequence> text() {
        return Optional.empty();
    }

    /**
     * The author's names for the variables of a binder, or none if they are not known. After a pass, two variables in
     * one scope may have the same name.
     *
     * @param parameter the index of the binder among the form's parameters
     */
    default List<String> names(int parameter) {
        return List.of();
    }
}
