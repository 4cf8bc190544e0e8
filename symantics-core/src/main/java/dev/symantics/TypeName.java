package dev.symantics;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Target;

/**
 * The name under which a type is stored and stated, where its simple name will not do. Put it on the type; or, for a
 * class that is not yours, on a syntax or language.
 *
 * {@snippet :
 * @TypeName("BillingStatus")
 * enum Status { OPEN, PAID }
 *
 * @Language
 * @TypeName(value = "SqlDate", of = java.sql.Date.class)
 * interface Reports<R> extends Pcf<R>, DatesSym<R> {}
 * }
 */
@Documented
@Target(ElementType.TYPE)
@Repeatable(TypeName.Several.class)
public @interface TypeName {
    /** The name. */
    String value();

    /** The class that is named, if it is not the annotated one. */
    Class<?> of() default void.class;

    /** Names that the class had before, as in {@link Formerly}. */
    String[] formerly() default {};

    /** What javac puts around repeated names. */
    @Documented
    @Target(ElementType.TYPE)
    @interface Several {
        /** The names. */
        TypeName[] value();
    }
}
