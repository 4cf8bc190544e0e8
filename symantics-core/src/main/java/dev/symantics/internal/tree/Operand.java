package dev.symantics.internal.tree;

import dev.symantics.type.Type;
import java.util.List;
import java.util.Optional;

/** What stands in a tree for one parameter of a form: a single {@link Node}, or one of these. */
public sealed interface Operand permits Node, Operand.Literal, Operand.Many, Operand.Binder {
    /** A Java value. */
    record Literal(Object value) implements Operand {}

    /** A list of terms. */
    record Many(List<Node> nodes) implements Operand {}

    /**
     * A body, whose variables take the next levels in order.
     *
     * @param variables for each variable, the type that the term states for it, if any
     * @param names what the author called each variable; empty for a term that was not read from anywhere
     */
    record Binder(List<Optional<Type<?>>> variables, List<String> names, Node body) implements Operand {
        public Binder(List<Optional<Type<?>>> variables, Node body) {
            this(variables, List.of(), body);
        }
    }
}
