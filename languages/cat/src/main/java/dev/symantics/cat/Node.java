package dev.symantics.cat;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A type or a stack while it is inferred: a node of a graph, which unification links to the nodes that it equals. */
final class Node {
    static final int UNMARKED = -1;

    final Shape shape;
    private final @Nullable Node left;
    private final @Nullable Node right;
    private Node link = this;

    /** Scratch space for a walk over the graph, which may have too many nodes to keep in a map. */
    int mark = UNMARKED;

    Node(Shape shape) {
        this(shape, null, null);
    }

    Node(Shape shape, @Nullable Node left, @Nullable Node right) {
        this.shape = shape;
        this.left = left;
        this.right = right;
    }

    Node left() {
        return Objects.requireNonNull(left).find();
    }

    Node right() {
        return Objects.requireNonNull(right).find();
    }

    /** The one node that stands for all those equal to this. */
    Node find() {
        Node node = this;
        while (node.link != node) {
            node.link = node.link.link;
            node = node.link;
        }
        return node;
    }

    void linkTo(Node other) {
        link = other;
    }
}
