package dev.symantics.internal;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import java.util.List;

/**
 * An object that implements a whole language, seen as an interpreter with instances and no uniform rule.
 *
 * @param <R> the witness at which it implements the language
 */
public record HandWritten<R>(Object instance) implements Interpreter<R> {
    @Override
    public <A> Kind<R, A> node(Form form, List<Argument<R>> arguments) {
        String message = instance.getClass().getName() + " does not implement the form '" + form + "'";
        throw Problem.of(ProblemKind.UNSUPPORTED, message).exception();
    }
}
