package dev.symantics;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a meaning that has no effect and depends on its arguments alone, so that it may be folded ahead of time, and
 * run on any thread. It may still throw.
 */
@Documented
@Target(ElementType.METHOD)
public @interface Pure {}
