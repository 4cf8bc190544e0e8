package dev.symantics.serialize;

import dev.symantics.form.Codec;

/**
 * A position in a stored term. JSON and the paper's trees are the same nested sequences in different brackets, and a
 * cursor hides the brackets. Each method fails if the input has something else.
 */
interface Cursor {
    /** The place of the next item. */
    int place();

    /** Whether the innermost sequence has another item. */
    boolean hasNext();

    /** Enters a form, and gives its name. */
    String openForm();

    /** Enters a list of terms. */
    void openList();

    /** Enters the pair of a variable and its type, if one comes next. */
    boolean openPair();

    /** Leaves the innermost sequence. */
    void close();

    /** A name or a type, which a problem would call {@code what}. */
    String string(String what);

    /** The text of a literal. */
    String literal(Codec<?> codec);

    /** Passes over one item. */
    void skip();
}
