package dev.symantics;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Writes a form of one term as an operator before it. Forms of different types may share an operator. */
@Documented
@Target(ElementType.METHOD)
public @interface Prefix {
    /** Punctuation such as {@code !}, or a word. */
    String symbol();

    /** The infix operator implied when this one stands between two terms: {@code a - b} is {@code a + (-b)}. */
    String joins() default "";

    /**
     * The operand takes in the operators above this precedence: at 7, {@code -a ^ b} is {@code -(a ^ b)} if {@code ^} is
     * at 8. With none, this operator binds tighter than any {@link Infix} one.
     */
    int precedence() default 0;
}
