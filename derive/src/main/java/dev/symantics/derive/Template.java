package dev.symantics.derive;

import java.util.List;

/**
 * One way to write a form, as words and holes. It becomes the library's class of the same name.
 *
 * @param precedence 0 for none
 * @param associativity the name of a constant of the library's {@code Associativity}
 * @param separator what parts the terms of a list; empty for none
 */
record Template(List<Piece> pieces, int precedence, String associativity, String separator) {
    static final int TIGHT_PREFIX = Integer.MAX_VALUE;
    static final String LEFT = "LEFT";

    sealed interface Piece {}

    record Words(String text) implements Piece {}

    record Hole(int parameter) implements Piece {}

    record Variable(int parameter, int index) implements Piece {}

    /** Whether two binders have one variable, as in {@code #first#second}. */
    boolean sharesVariable() {
        for (int i = 1; i < pieces.size(); i++) {
            if (pieces.get(i - 1) instanceof Variable && pieces.get(i) instanceof Variable) {
                return true;
            }
        }
        return false;
    }

    boolean hasWords() {
        return pieces.stream().anyMatch(piece -> piece instanceof Words(String text) && !text.isBlank());
    }
}
