package dev.symantics.notation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Target;

/**
 * Gives a symbol or word another spelling in a language, for every form that uses it. To allow several spellings, repeat
 * it; the first is the one that is printed. A language inherits its parents' spellings.
 *
 * {@snippet :
 * @Language
 * @Respell(from = "!", to = "not", precedence = 3)
 * @Respell(from = "==", to = "=")
 * interface Filter<R> extends Pcf<R> {}
 * }
 */
@Documented
@Target(ElementType.TYPE)
@Repeatable(Respell.Several.class)
public @interface Respell {
    /** The symbol or word as the forms declare it. */
    String from();

    /** What is written in its place. */
    String to();

    /** A new precedence for the operators that start with it. With none, they keep their own. */
    int precedence() default 0;

    /** What javac puts around repeated spellings. */
    @Documented
    @Target(ElementType.TYPE)
    @interface Several {
        /** The spellings. */
        Respell[] value();
    }
}
