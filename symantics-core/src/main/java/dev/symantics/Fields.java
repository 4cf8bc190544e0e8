package dev.symantics;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Derives typed access to the fields of a record, and of all that it reaches. For {@code Facts} the processor writes the
 * syntax {@code FactsFields}, which a language extends like any other.
 *
 * {@snippet :
 * @Fields
 * record Facts(User user, Order order) {}
 *
 * @Language
 * interface Policy<R> extends Pcf<R>, FactsFields<R> {}   // reads user.age >= 18 && has(user.nick)
 * }
 *
 * <p>A rule can reach nothing that was not derived, and nothing is looked up at run time. A null field is absent to
 * {@code has}, and otherwise a failure that names the field.
 */
@Documented
@Target(ElementType.TYPE)
public @interface Fields {}
