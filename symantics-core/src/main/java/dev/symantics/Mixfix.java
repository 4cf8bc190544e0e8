package dev.symantics;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Writes a form as words and holes, such as {@code "if $test then $yes else $no"} or {@code "fix #body. $body"}.
 *
 * <p>{@code $name} is the argument for the parameter of that name, and {@code #name} is the next variable of that
 * binder, which comes before the binder's body. The pattern starts with a word, and a word parts any two holes. A hole
 * at the end reaches as far right as it can.
 */
@Documented
@Target(ElementType.METHOD)
public @interface Mixfix {
    /** The pattern. */
    String value();

    /** Whether the view calls the variables {@code self0}, {@code self1} and not {@code x0}, {@code x1}. */
    boolean recursive() default false;
}
