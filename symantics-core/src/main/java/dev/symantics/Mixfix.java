package dev.symantics;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Target;

/**
 * Writes a form as words and holes, such as {@code "if $test then $yes else $no"}, {@code "$x in $list"} or {@code
 * "$list.exists(#test, $test)"}. A form may have several patterns, and is printed in the first.
 *
 * <p>{@code $name} is the argument for the parameter of that name. {@code #name} is the next variable of that binder,
 * and comes before the binder's body; {@code #first#second} is one variable that two binders share. A word parts any two
 * holes, unless the second is a {@link dev.symantics.notation.Phrase}. A hole ends at the words that follow it.
 */
@Documented
@Target(ElementType.METHOD)
@Repeatable(Mixfix.Several.class)
public @interface Mixfix {
    /** The pattern. */
    String value();

    /** Whether the view calls the variables {@code self0}, {@code self1} and not {@code x0}, {@code x1}. */
    boolean recursive() default false;

    /**
     * How tightly the holes at the two ends bind, as for an {@link Infix} operator. With none, a pattern that starts with
     * a hole binds tightest, and in any other a hole at the end reaches as far right as it can.
     */
    int precedence() default 0;

    /** How it groups with operators of the same precedence. */
    Associativity associativity() default Associativity.LEFT;

    /** What parts the terms of a list: with {@code ","} it is {@code max(1, 5)}, and with none {@code max([1, 5])}. */
    String separator() default "";

    /** What javac puts around repeated patterns. */
    @Documented
    @Target(ElementType.METHOD)
    @interface Several {
        /** The patterns. */
        Mixfix[] value();
    }
}
