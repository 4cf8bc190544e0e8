package dev.symantics;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Writes a form of two terms as an operator between them. Forms of different types may share an operator. */
@Documented
@Target(ElementType.METHOD)
public @interface Infix {
    /** Punctuation such as {@code /}, or a word such as {@code contains}. */
    String symbol();

    /** From 1, the loosest. The standard ones are 2 for or, 3 for and, 4 to compare, 6 to add, 7 to multiply. */
    int precedence();

    /** How it groups with operators of the same precedence. */
    Associativity associativity() default Associativity.LEFT;
}
