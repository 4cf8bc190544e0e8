package dev.symantics.boolfix;

import static dev.symantics.transforms.PartialEval.known;

import dev.symantics.Kind;
import dev.symantics.transforms.PartialEval;

/** Takes the branch that a known test chooses, and never looks at the other. */
record BoolPartialEval(PartialEval pass) implements BoolSym<PartialEval> {
    @Override
    public Kind<PartialEval, Boolean> bool(boolean b) {
        return BoolSymForms.instance(pass.total()).bool(b);
    }

    @Override
    public Kind<PartialEval, Boolean> leq(Kind<PartialEval, Long> a, Kind<PartialEval, Long> b) {
        return BoolSymForms.instance(pass.total()).leq(a, b);
    }

    @Override
    public <A> Kind<PartialEval, A> if_(
            Kind<PartialEval, Boolean> test, Kind<PartialEval, A> yes, Kind<PartialEval, A> no) {
        return pass.inspect(
                test,
                c -> known(c).map(holds -> holds ? yes : no)
                        .orElseGet(() -> BoolSymForms.instance(pass.uniform()).if_(c, yes, no)));
    }
}
