package dev.symantics;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Writes a form as its arguments alone: two terms side by side, which is application; or one literal. That is a {@code
 * long}, a {@code boolean}, a {@code String}, an enum, which is written as a string, or any type that has a {@link
 * dev.symantics.notation.Token}.
 */
@Documented
@Target(ElementType.METHOD)
public @interface Bare {}
