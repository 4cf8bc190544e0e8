package dev.symantics;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * The names that a form, a field, a type or an enum's constant had before. Rules that were stored or written with them
 * still open.
 *
 * {@snippet :
 * record User(@Formerly("years") int age) {}
 * }
 */
@Documented
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.TYPE})
public @interface Formerly {
    /** The former names. */
    String[] value();
}
