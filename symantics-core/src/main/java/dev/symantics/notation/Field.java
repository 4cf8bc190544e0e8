package dev.symantics.notation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Says that a form reads a field of its one term. The field is then listed among what a rule reads, and suggested for a
 * misspelt one. {@link dev.symantics.Fields} writes such forms; write one yourself for fields known only at run time.
 *
 * {@snippet :
 * @Field("age")
 * @Mixfix("$user.age")
 * Kind<R, Long> age(Kind<R, User> user);
 *
 * @Field
 * @Mixfix("$row.$column")
 * Kind<R, String> column(Kind<R, Row> row, String column);
 * }
 *
 * <p>With an {@link Input} for its term, the pattern {@code "$column"} reads every name that means nothing else.
 */
@Documented
@Target(ElementType.METHOD)
public @interface Field {
    /**
     * The field's name, as it stands in the pattern. With none, the form's one {@code String} literal is the field's name,
     * and is written as a name, with no quotes.
     */
    String value() default "";

    /** Names that the field had before, which text may still use. */
    String[] formerly() default {};
}
