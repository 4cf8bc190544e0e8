package dev.symantics.boolfix;

import dev.symantics.Kind;
import dev.symantics.transforms.PartialEval;
import java.util.function.Function;

/** Unfolds a recursive function on known arguments, within the budget. */
record FixPartialEval(PartialEval pass) implements FixSym<PartialEval> {
    @Override
    public <A> Kind<PartialEval, A> fix(Function<Kind<PartialEval, A>, Kind<PartialEval, A>> body) {
        return pass.recursive(FixSymForms.FIX, body);
    }
}
