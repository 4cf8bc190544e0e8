package dev.symantics.cat;

import dev.symantics.Depth;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Prints types with every stack variable, naming the variables of each kind in order of first appearance. */
final class TypePrinter {
    private static final int REPEATS = 20;
    private static final int MOST_PARTS = 1_000_000;
    private static final int CUT_LENGTH = 1_000;
    private static final int MESSAGE_LENGTH = 200;
    private static final int MESSAGE_VALUES = 8;
    private static final int DERIVATION_VALUES = 50;
    private static final int LETTERS = 26;

    private final Scheme scheme;
    private final int maxLength;
    private final int maxValues;
    private final StringBuilder out = new StringBuilder();
    private final IntUnaryOperator solution;
    private final Map<Integer, String> names = new LinkedHashMap<>();
    private int typeVariables;
    private int stackVariables;

    private TypePrinter(Scheme scheme, int maxLength, int maxValues, IntUnaryOperator solution) {
        this.scheme = scheme;
        this.maxLength = maxLength;
        this.maxValues = maxValues;
        this.solution = solution;
    }

    private TypePrinter(Scheme scheme, int maxLength, int maxValues) {
        this(scheme, maxLength, maxValues, part -> part);
    }

    /**
     * A printer of several parts of one scheme, in which each variable keeps its name.
     *
     * @param solution gives the part that is printed in place of a part
     */
    static TypePrinter under(Scheme scheme, IntUnaryOperator solution) {
        return new TypePrinter(scheme, CUT_LENGTH, DERIVATION_VALUES, solution);
    }

    /** The whole type, unless it is huge or repeats its parts out of all proportion, as when it keeps doubling. */
    static String type(Scheme scheme) {
        boolean fits = scheme.partsWrittenOut() <= Math.min((long) REPEATS * scheme.parts(), MOST_PARTS);
        return fits
                ? new TypePrinter(scheme, Integer.MAX_VALUE, Integer.MAX_VALUE).print(scheme.whole())
                : new TypePrinter(scheme, CUT_LENGTH, CUT_LENGTH).print(scheme.whole());
    }

    /** A part, for a message. Of a tall stack, only the top is shown. */
    static String brief(Scheme scheme, int part) {
        String text = new TypePrinter(scheme, MESSAGE_LENGTH, MESSAGE_VALUES).print(part);
        return text.isEmpty() ? "empty" : text;
    }

    /** The name of each variable that has been printed, by its part, in order of first appearance. */
    Map<Integer, String> names() {
        return new LinkedHashMap<>(names);
    }

    String print(int part) {
        out.setLength(0);
        return Depth.run(scheme.parts(), () -> {
            write(part);
            return isFull() ? out.substring(0, maxLength) + "..." : out.toString();
        });
    }

    private void write(int unsolved) {
        int part = solution.applyAsInt(unsolved);
        if (isFull()) {
            return;
        }
        switch (scheme.shape(part)) {
            case INT -> token("int");
            case BOOL -> token("bool");
            case TYPE_VARIABLE -> token(names.computeIfAbsent(part, unnamed -> name('a', typeVariables++)));
            case STACK_VARIABLE -> token(names.computeIfAbsent(part, unnamed -> name('A', stackVariables++)));
            case EMPTY -> {}
            case PUSH -> stack(part);
            case FUNCTION -> {
                token("(");
                write(scheme.left(part));
                token("->");
                write(scheme.right(part));
                out.append(')');
            }
        }
    }

    private void stack(int top) {
        Deque<Integer> values = new ArrayDeque<>();
        int below = top;
        while (scheme.shape(below) == Shape.PUSH && values.size() < maxValues) {
            values.push(scheme.right(below));
            below = solution.applyAsInt(scheme.left(below));
        }
        if (scheme.shape(below) == Shape.PUSH) {
            token("...");
        } else {
            write(below);
        }
        values.forEach(this::write);
    }

    private static String name(char firstLetter, int number) {
        return "'" + (char) (firstLetter + number % LETTERS) + (number < LETTERS ? "" : number / LETTERS);
    }

    private void token(String text) {
        if (!out.isEmpty() && out.charAt(out.length() - 1) != '(') {
            out.append(' ');
        }
        out.append(text);
    }

    private boolean isFull() {
        return out.length() > maxLength;
    }
}
