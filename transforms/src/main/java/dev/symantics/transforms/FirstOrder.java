package dev.symantics.transforms;

import dev.symantics.Kind;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import java.util.ArrayList;
import java.util.List;

/** The forms that CPS can pass on as they are: those that take values and give one, none of them a function. */
final class FirstOrder {
    private FirstOrder() {}

    /** The terms among such a form's arguments, from left to right. */
    static <R> List<Kind<R, ?>> operands(List<Argument<R>> arguments) {
        List<Kind<R, ?>> terms = new ArrayList<>(arguments.size());
        for (Argument<R> argument : arguments) {
            if (argument instanceof Argument.Single<R> single) {
                terms.add(single.term());
            } else if (argument instanceof Argument.Many<R> many) {
                terms.addAll(many.terms());
            }
        }
        return terms;
    }

    /** A meaning knows nothing of continuations, so it can neither run a term nor call or make a function. */
    static void require(Form form) {
        boolean functions = CpsType.mentionsFunction(form.result());
        for (Parameter parameter : form.parameters()) {
            switch (parameter) {
                case Parameter.Binder ignored -> throw refusal(form, "binds a variable");
                case Parameter.Single single
                when single.onDemand() -> throw refusal(form, "evaluates an argument on demand");
                case Parameter.Single single -> functions |= CpsType.mentionsFunction(single.type());
                case Parameter.Many many -> functions |= CpsType.mentionsFunction(many.element());
                case Parameter.Literal ignored -> {}
            }
        }
        if (functions) {
            throw refusal(form, "takes or gives a function");
        }
    }

    private static SymanticsException refusal(Form form, String reason) {
        String message = "the form '" + form + "' " + reason + ", so CPS needs an instance of "
                + form.syntax().getSimpleName() + " for it";
        return Problem.of(ProblemKind.UNSUPPORTED, message).exception();
    }
}
