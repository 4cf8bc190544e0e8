package dev.symantics.internal;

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
     */
    record Binder(List<Optional<Type<?>>> variables, Node body) implements Operand {}
}
