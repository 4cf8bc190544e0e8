package dev.symantics.cat;

/** The outermost layer of a type or of a stack: the two kinds of the paper's figure 5. */
enum Shape {
    TYPE_VARIABLE,
    INT,
    BOOL,
    /** A type: from the stack on its left to the stack on its right. */
    FUNCTION,

    STACK_VARIABLE,
    EMPTY,
    /** A stack: the stack on its left, with the type on its right on top. */
    PUSH;

    boolean isVariable() {
        return this == TYPE_VARIABLE || this == STACK_VARIABLE;
    }

    boolean isPair() {
        return this == FUNCTION || this == PUSH;
    }
}
