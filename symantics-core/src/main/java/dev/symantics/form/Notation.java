package dev.symantics.form;

import java.util.List;

/** How the view prints a form. All that text allows besides is in the form's {@link Writing}. */
public sealed interface Notation {
    /** {@code name(a, b)}, which every form also has. A list is {@code [a, b]}, and a binder {@code \x y -> body}. */
    record Call() implements Notation {}

    /** The form's one literal, alone. */
    record Literal() implements Notation {}

    /** The form's two terms, side by side. */
    record Application() implements Notation {}

    /** See {@link dev.symantics.Infix}. */
    record Infix(String symbol, int precedence) implements Notation {}

    /** See {@link dev.symantics.Prefix}. */
    record Prefix(String symbol, String joins) implements Notation {}

    /** See {@link dev.symantics.Mixfix}. */
    record Mixfix(List<Piece> pieces, boolean recursive) implements Notation {
        public Mixfix {
            pieces = List.copyOf(pieces);
        }
    }

    /** A part of a {@link Mixfix} pattern. */
    sealed interface Piece {}

    /** Fixed text, with the spaces that the view prints. */
    record Words(String text) implements Piece {}

    /** The argument at a position; for a binder, its body. */
    record Hole(int parameter) implements Piece {}

    /** One variable of the binder at a position. */
    record Variable(int parameter, int index) implements Piece {}
}
