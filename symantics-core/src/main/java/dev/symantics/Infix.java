package dev.symantics;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Writes a form of two terms as an operator between them. It groups to the left. */
@Documented
@Target(ElementType.METHOD)
public @interface Infix {
    /** Punctuation such as {@code /}, or a word such as {@code contains}. */
    String symbol();

    /** From 1, the loosest, to 9. The standard ones are 2 for or, 3 for and, 4 to compare, 6 to add, 7 to multiply. */
    int precedence();
}
