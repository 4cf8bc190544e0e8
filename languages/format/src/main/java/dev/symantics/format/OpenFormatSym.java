package dev.symantics.format;

import dev.symantics.Kind2;

/**
 * Patterns with text, and with kinds of field from any module. A {@link Field} describes itself, so an interpreter that
 * handles {@link #field} handles all that will ever be written. Start at {@link Format#open}.
 *
 * @param <R> the witness of an interpreter
 */
public interface OpenFormatSym<R> extends LayoutSym<R> {
    /** A field of any kind. */
    <X, A> Kind2<R, A, Arg<X, A>> field(Field<X> field);

    /** Any text: C's {@code %s}. Unlike C's, it scans spaces and the empty text too, and takes as much as it can. */
    default <A> Kind2<R, A, Arg<String, A>> text() {
        return field(Field.TEXT);
    }

    /** Text padded with spaces: C's {@code %8s} or {@code %-8s}. */
    default <A> Kind2<R, A, Arg<String, A>> text(Width.Spaces width) {
        return field(Field.TEXT.padded(width));
    }
}
