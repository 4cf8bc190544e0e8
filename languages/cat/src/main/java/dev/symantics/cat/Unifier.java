package dev.symantics.cat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes types and stacks, and solves equations between them, in time almost in step with their number.
 *
 * <p>An occurs check at each binding would walk the whole stack for each word. So unification here allows cycles, as
 * Huet's does, and {@link #findCycle} makes one occurs check for all the bindings at the end. In {@code dup eval}
 * the stack {@code 'A 'a 'a} meets {@code 'B ('B -> 'C)}. That links {@code 'a} to {@code ('B -> 'C)} and {@code 'B} to
 * {@code 'A 'a}, with no complaint until the cycle through {@code 'a} is found.
 */
final class Unifier {
    private static final int ON_PATH = -2;
    private static final int FINITE = -3;

    /** Each use of a scheme allocates a slot for each of its parts. Up to this many are not counted as work. */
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

    /** Whether one type is another with types and stacks put for that other's variables. */
    static boolean isInstance(Scheme special, Scheme general) {
        List<Node> parts = special.freshParts();
        if (!new Unifier(any -> {}).unify(parts.getLast(), general.instance())) {
            return false;
        }
        // Unification may also have narrowed the special type, by solving one of its variables or by equating two.
        Set<Node> distinct = new HashSet<>();
        return parts.stream()
                .filter(part -> part.shape.isVariable())
                .map(Node::find)
                .allMatch(variable -> variable.shape.isVariable() && distinct.add(variable));
    }

    /** Makes two types equal, or two stacks. A type never meets a stack, since each side of a pair has a fixed kind. */
    boolean unify(Node one, Node other) {
        Node a = one.find();
        Node b = other.find();
        if (a == b) {
            return true;
        } else if (b.shape.isVariable()) {
            return link(b, a);
        } else if (a.shape.isVariable()) {
            return link(a, b);
        }
        return a.shape == b.shape
                && link(a, b)
                && (!a.shape.isPair() || (unify(a.right(), b.right()) && unify(a.left(), b.left())));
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
