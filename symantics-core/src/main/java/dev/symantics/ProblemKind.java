package dev.symantics;

/** What went wrong, for a program to act on. A later release may add kinds. */
public enum ProblemKind {
    /** The input is missing, empty, unreadable or not text. */
    INPUT,
    /** The input is not well formed. */
    SYNTAX,
    /** The input was stored in a later format version. */
    VERSION,
    /** The language has no form or word of that name. */
    UNKNOWN_FORM,
    /** A form has too many or too few arguments. */
    ARITY,
    /** A literal does not spell a value of its type. */
    LITERAL,
    /** A variable stands outside any binder of it. */
    UNBOUND_VARIABLE,
    /** A term does not have the type that its place needs. */
    TYPE,
    /** An interpreter or pass cannot handle a form. */
    UNSUPPORTED,
    /** One of the {@link Limits} was passed, or the stack ran out. */
    LIMIT,
    /** The meaning of a form threw an exception. */
    FAILURE,
    /** The thread was interrupted. */
    INTERRUPTED,
    /** A warning: a form is deprecated, or is called by a former name. */
    DEPRECATED
}
