package dev.symantics.transforms;

import dev.symantics.Kind;
import dev.symantics.type.Type;

/**
 * How partial evaluation represents a term. It is evaluated only when asked, because a branch that is not taken must
 * not be evaluated at all.
 *
 * @param <A> the type of the term
 */
@FunctionalInterface
interface Partial<A> extends Kind<PartialEval, A> {
    /** Does what can be done now, and adds the rest to the code that is being left. */
    Value<A> evaluate();

    static <A> Value<A> evaluate(Kind<PartialEval, A> term) {
        return ((Partial<A>) term).evaluate();
    }

    /** What is known of a result, with the code that gives it at run time. */
    interface Value<A> extends Partial<A> {
        Residual code();

        @Override
        default Value<A> evaluate() {
            return this;
        }
    }

    /** A result that is not known until run time. */
    record Unknown<A>(Residual code) implements Value<A> {}

    /**
     * A result that is known now. Its code is a literal, or else the form that made it.
     *
     * @param type the type that the form's rule gives it, which may be a variable
     */
    record Known<A>(A value, Type<?> type, Residual code) implements Value<A> {}
}
