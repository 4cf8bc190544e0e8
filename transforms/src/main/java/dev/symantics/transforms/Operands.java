package dev.symantics.transforms;

import dev.symantics.Kind;
import dev.symantics.form.Argument;
import java.util.ArrayList;
import java.util.List;

/** The terms among a form's arguments. */
final class Operands {
    private Operands() {}

    /** Those that stand under no binder, from left to right. */
    static <R> List<Kind<R, ?>> of(List<Argument<R>> arguments) {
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
}
