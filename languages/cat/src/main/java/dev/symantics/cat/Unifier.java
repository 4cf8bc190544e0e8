package dev.symantics.cat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes types and stacks, and solves equations between them, in time almost in step with their number.
 *
 * <p>An occurs check at each binding would walk the whole stack for each word. So unification here allows cycles, as
 * Huet's does, and {@link #findCycle} makes one occurs check for all the bindings at the end.
 */
final class Unifier {
    private static final int ON_PATH = -2;
    private static final int FINITE = -3;

    /** A use of a scheme with no more parts than this costs only the nodes that it makes. */
    private static final int SMALL = 32;

    final Node integer = new Node(Shape.INT);
    final Node bool = new Node(Shape.BOOL);

    private final IntConsumer spend;

    /** The pairs that were linked to, in order, and how many applications came before each link. */
    private final List<Node> linked = new ArrayList<>();

    private final IntStream.Builder linkedAfter = IntStream.builder();
    private int applications;

    /** Tells {@code spend} of its work as it goes, counted in parts of types. */
    Unifier(IntConsumer spend) {
        this.spend = spend;
    }

    Node leaf(Shape shape) {
        spend.accept(1);
        return new Node(shape);
    }

    Node pair(Shape shape, Node left, Node right) {
        spend.accept(1);
        return new Node(shape, left, right);
    }

    /** The stack that a fresh instance of a scheme makes of a stack, or null if it cannot consume that stack. */
    @Nullable
    Node apply(Scheme scheme, Node stack) {
        spend.accept(Math.max(0, scheme.parts() - SMALL));
        Instance instance = new Instance(scheme);
        boolean fits = instance.match(scheme.consumption(), stack.find());
        applications++;
        return fits ? instance.build(scheme.production()) : null;
    }

    /** Both nodes are of one kind, since each side of a pair has a fixed kind. */
    private boolean unify(Node one, Node other) {
        Node a = one.find();
        Node b = other.find();
        if (a == b) {
            return true;
        } else if (b.shape.isVariable()) {
            return link(b, a);
        } else if (a.shape.isVariable()) {
            return link(a, b);
        }
        return a.shape == b.shape && link(a, b) && unify(a.right(), b.right()) && unify(a.left(), b.left());
    }

    private boolean link(Node from, Node to) {
        from.linkTo(to);
        if (to.shape.isPair()) {
            linked.add(to);
            linkedAfter.add(applications);
        }
        return true;
    }

    /**
     * The occurs check, made once, when the equations are all in. Only a link to a pair can close a cycle.
     *
     * @return nothing if there is no cycle, or else a number of applications that surely made none
     */
    OptionalInt findCycle() {
        for (int i = 0; i < linked.size(); i++) {
            if (!isFinite(linked.get(i).find())) {
                return linkedAfter.build().skip(i).findFirst();
            }
        }
        return OptionalInt.empty();
    }

    private static boolean isFinite(Node node) {
        if (node.mark == Node.UNMARKED) {
            node.mark = ON_PATH;
            if (!node.shape.isPair() || (isFinite(node.left()) && isFinite(node.right()))) {
                node.mark = FINITE;
            }
        }
        return node.mark == FINITE;
    }

    /** One use of a scheme. It makes nodes only for the parts that the stack does not already have. */
    private final class Instance {
        private final Scheme scheme;
        private final @Nullable Node[] nodes;

        Instance(Scheme scheme) {
            this.scheme = scheme;
            this.nodes = new Node[scheme.parts()];
        }

        boolean match(int part, Node found) {
            Shape shape = scheme.shape(part);
            if (nodes[part] != null || (found.shape != shape && !shape.isVariable())) {
                return unify(build(part), found);
            }
            nodes[part] = found;
            return !shape.isPair()
                    || (match(scheme.right(part), found.right()) && match(scheme.left(part), found.left()));
        }

        Node build(int part) {
            Node node = nodes[part];
            if (node == null) {
                Shape shape = scheme.shape(part);
                node = switch (shape) {
                    case INT -> integer;
                    case BOOL -> bool;
                    case TYPE_VARIABLE, STACK_VARIABLE, EMPTY -> leaf(shape);
                    case FUNCTION, PUSH -> pair(shape, build(scheme.left(part)), build(scheme.right(part)));
                };
                nodes[part] = node;
            }
            return node;
        }
    }
}
