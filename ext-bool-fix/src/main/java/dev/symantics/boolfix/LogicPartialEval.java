package dev.symantics.boolfix;

import static dev.symantics.transforms.PartialEval.is;

import dev.symantics.Kind;
import dev.symantics.transforms.PartialEval;

/** Decides a connective by its left side, where that is known. */
final class LogicPartialEval extends TotalLogic<PartialEval> {
    private final PartialEval pass;
    private final LogicSym<PartialEval> undecided;

    LogicPartialEval(PartialEval pass) {
        super(pass.total());
        this.pass = pass;
        this.undecided = LogicSymForms.instance(pass.uniform());
    }

    @Override
    public Kind<PartialEval, Boolean> and(Kind<PartialEval, Boolean> a, Kind<PartialEval, Boolean> b) {
        return pass.inspect(a, x -> is(x, false) ? x : is(x, true) ? b : undecided.and(x, b));
    }

    @Override
    public Kind<PartialEval, Boolean> or(Kind<PartialEval, Boolean> a, Kind<PartialEval, Boolean> b) {
        return pass.inspect(a, x -> is(x, true) ? x : is(x, false) ? b : undecided.or(x, b));
    }
}
