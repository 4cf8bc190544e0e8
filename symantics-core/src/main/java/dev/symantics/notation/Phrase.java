package dev.symantics.notation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * On a form, makes it a phrase: it is read only in a hole that asks for that phrase. On a parameter, asks for it. This
 * gives repeated clauses that are typed, and evaluated on demand.
 *
 * {@snippet :
 * @Mixfix("case $arms end")
 * <A> Kind<R, A> cases(@Phrase("arm") Kind<R, A> arms);
 *
 * @Phrase("arm")
 * @Mixfix("when $test then $value $rest")
 * <A> Kind<R, A> when(Kind<R, Boolean> test, Kind<R, A> value, @Phrase("arm") Kind<R, A> rest);
 *
 * @Phrase("arm")
 * @Mixfix("else $value")
 * <A> Kind<R, A> otherwise(Kind<R, A> value);
 * }
 *
 * <p>A phrase whose pattern is one hole and nothing else lets any term stand as that phrase.
 */
@Documented
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface Phrase {
    /** The name of the phrase. */
    String value();
}
