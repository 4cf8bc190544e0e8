package dev.symantics.notation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a form of one term that the reader inserts where nothing fits without it, at most once at a place. It stands in
 * the term like any other form.
 *
 * {@snippet :
 * @Conversion
 * Kind<R, Double> widen(Kind<R, Long> n);
 * }
 */
@Documented
@Target(ElementType.METHOD)
public @interface Conversion {}
