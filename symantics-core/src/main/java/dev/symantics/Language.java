package dev.symantics;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks an interface that joins syntaxes and languages by extending them. For {@code Calc} the processor writes
 * {@code CalcLang}, a {@link Lang} whose one value is {@code CalcLang.CALC}.
 *
 * {@snippet :
 * @Language
 * public interface Calc<R> extends Pcf<R>, DivSym<R> {}
 * }
 *
 * <p>One interface may be both a {@link Syntax} and a language.
 */
@Documented
@Target(ElementType.TYPE)
public @interface Language {
    /** Types that a stored term may state, besides those that the forms mention. */
    Class<?>[] types() default {};
}
