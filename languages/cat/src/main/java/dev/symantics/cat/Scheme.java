package dev.symantics.cat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finished function type, polymorphic in all its variables. It is immutable, and keeps the sharing of the graph that
 * it came from, so a type that doubles at each step stays small.
 *
 * <p>Its parts are numbered from left to right, each after those that it is made of. The last is the whole. In
 * {@code ('A -> 'A int)} they are 0: {@code 'A}, 1: {@code int}, 2: 1 pushed on 0, and 3: the function from 0 to 2.
 */
final class Scheme {
    private final Shape[] shapes;

    /** The left half and the right half of each part in turn. */
    private final int[] halves;

    private Scheme(Shape[] shapes, int[] halves) {
        this.shapes = shapes;
        this.halves = halves;
    }

    /** Generalizes a function type, whose graph has no cycle and is not used again. */
    static Scheme of(Node function) {
        Numbering numbering = new Numbering();
        numbering.number(function.find());
        int parts = numbering.parts;
        return new Scheme(Arrays.copyOf(numbering.shapes, parts), Arrays.copyOf(numbering.halves, 2 * parts));
    }

    /** A graph of this type with variables of its own: one node for each part, by its number. */
    List<Node> freshParts() {
        List<Node> nodes = new ArrayList<>(parts());
        for (int part = 0; part < parts(); part++) {
            Shape shape = shape(part);
            nodes.add(
                    shape.isPair() ? new Node(shape, nodes.get(left(part)), nodes.get(right(part))) : new Node(shape));
        }
        return nodes;
    }

    /** This type with variables of its own. */
    Node instance() {
        return freshParts().getLast();
    }

    int parts() {
        return shapes.length;
    }

    /** How many parts there would be with no sharing, as far as an {@code int} can count. */
    int partsWrittenOut() {
        int[] counts = new int[parts()];
        for (int part = 0; part < counts.length; part++) {
            long below = shape(part).isPair() ? (long) counts[left(part)] + counts[right(part)] : 0;
            counts[part] = (int) Math.min(below + 1, Integer.MAX_VALUE);
        }
        return counts[whole()];
    }

    int whole() {
        return parts() - 1;
    }

    int consumption() {
        return left(whole());
    }

    int production() {
        return right(whole());
    }

    Shape shape(int part) {
        return shapes[part];
    }

    int left(int part) {
        return halves[2 * part];
    }

    int right(int part) {
        return halves[2 * part + 1];
    }

    /**
     * Whether a variable first appears right of the arrow, which section 6 of the paper forbids. The type of a
     * quotation that is produced may have fresh variables, as that of {@code []} does.
     */
    boolean producesFromNothing() {
        int stack = production();
        while (shape(stack) == Shape.PUSH && !isFresh(right(stack))) {
            stack = left(stack);
        }
        return shape(stack) == Shape.PUSH || isFresh(stack);
    }

    private boolean isFresh(int part) {
        return shape(part).isVariable() && part > consumption();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scheme that && Arrays.equals(shapes, that.shapes) && Arrays.equals(halves, that.halves);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(halves);
    }

    private static final class Numbering {
        private Shape[] shapes = new Shape[8];
        private int[] halves = new int[2 * shapes.length];
        private int parts;

        int number(Node node) {
            if (node.mark < 0) {
                int left = node.shape.isPair() ? number(node.left()) : 0;
                int right = node.shape.isPair() ? number(node.right()) : 0;
                if (parts == shapes.length) {
                    shapes = Arrays.copyOf(shapes, 2 * parts);
                    halves = Arrays.copyOf(halves, 4 * parts);
                }
                shapes[parts] = node.shape;
                halves[2 * parts] = left;
                halves[2 * parts + 1] = right;
                node.mark = parts++;
            }
            return node.mark;
        }
    }
}
