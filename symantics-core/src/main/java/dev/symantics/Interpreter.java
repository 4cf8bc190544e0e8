package dev.symantics;

import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import java.util.List;

/**
 * An interpreter of every language, present and future: typed instances for the syntaxes that it cares about, and one
 * uniform rule for all others.
 *
 * <p>A form goes to the first of these that exists: the interpreter itself, if it implements the form's syntax; an
 * instance that the syntax {@linkplain Syntax#instances declares} for it; the uniform rule. So the work grows with the
 * number of forms plus interpreters, not with their product.
 *
 * @param <R> the witness of this interpreter, by custom its own class
 */
public interface Interpreter<R> {
    /**
     * The uniform rule. To send a form to an interpreter call {@link Form#call}, which tries the instances first.
     *
     * @param arguments one for each of the form's parameters
     */
    <A> Kind<R, A> node(Form form, List<Argument<R>> arguments);
}
