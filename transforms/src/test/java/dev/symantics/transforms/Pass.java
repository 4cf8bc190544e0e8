package dev.symantics.transforms;

import static dev.symantics.transforms.OwnLang.OWN;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Term;
import dev.symantics.serialize.Text;

/** This module's passes, on terms given as text. */
enum Pass {
    PUSH_NEG,
    FLATTEN,
    PARTIAL_EVAL,
    CPS,
    CPS_ONE_PASS;

    static Term<Own<?>, ?> read(String text) {
        return Text.read(text, OWN).getOrElseThrow(Problem::exception);
    }

    Term<Own<?>, ?> apply(String text) {
        return apply(read(text), Limits.DEFAULT);
    }

    Term<Own<?>, ?> apply(Term<Own<?>, ?> term, Limits limits) {
        return switch (this) {
            case PUSH_NEG -> PushNeg.apply(term, limits);
            case FLATTEN -> Flatten.apply(term, limits);
            case PARTIAL_EVAL -> PartialEval.apply(term, limits);
            case CPS -> Cps.ordinary(term, limits);
            case CPS_ONE_PASS -> Cps.onePass(term, limits);
        };
    }
}
