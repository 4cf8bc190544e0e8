package dev.symantics;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Writes a form as its arguments alone: one literal, which is a {@code long}, a {@code boolean} or a {@code String}; or
 * two terms side by side, which is application. A language has at most one form of each of these four.
 */
@Documented
@Target(ElementType.METHOD)
public @interface Bare {}
