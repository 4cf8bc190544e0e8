package dev.symantics;

/** How operators of one precedence group when they follow each other. */
public enum Associativity {
    /** {@code a - b - c} is {@code (a - b) - c}. */
    LEFT,
    /** {@code a ^ b ^ c} is {@code a ^ (b ^ c)}. */
    RIGHT,
    /** {@code a < b < c} is refused. */
    NONE
}
