package dev.symantics;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Writes a form of one term as an operator before it. It binds tighter than any {@link Infix} operator. */
@Documented
@Target(ElementType.METHOD)
public @interface Prefix {
    /** Punctuation such as {@code !}, or a word. */
    String symbol();

    /** The infix operator implied when this one stands between two terms: {@code a - b} is {@code a + (-b)}. */
    String joins() default "";
}
