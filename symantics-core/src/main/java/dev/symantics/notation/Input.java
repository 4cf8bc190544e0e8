package dev.symantics.notation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a term that the text leaves out: the reader puts its input of that type there. So {@code A1} reaches its sheet,
 * and a form reaches a service of the host.
 *
 * {@snippet :
 * @Bare
 * Kind<R, Double> cell(@Input Kind<R, Sheet> sheet, Address address);
 * }
 *
 * <p>If the reader has several inputs of the type, it takes the one that is named as the parameter is.
 */
@Documented
@Target(ElementType.PARAMETER)
public @interface Input {}
