package dev.symantics.notation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * The words and comments of a language. A language inherits each setting that it does not state; if two parents disagree,
 * it must state it.
 *
 * {@snippet :
 * @Language
 * @Lexicon(ignoreCase = true, comments = "--", hide = {"lam", "app"}, calls = false)
 * interface Filter<R> extends Pcf<R>, RowFields<R> {}
 * }
 */
@Documented
@Target(ElementType.TYPE)
public @interface Lexicon {
    /** Whether the language's words may be written in any case. Names, of variables and fields, never may. */
    boolean ignoreCase() default false;

    /** Each kind of comment: what starts one that ends with its line, or what starts and ends one, with a space between. */
    String[] comments() default {"#"};

    /**
     * Forms that text cannot use, by name, besides those that the parents hide. They may still stand in a stored term.
     * With functions goes {@code let}.
     */
    String[] hide() default {};

    /** Whether a form that has a notation can also be written as a call, {@code name(a, b)}. */
    boolean calls() default true;
}
