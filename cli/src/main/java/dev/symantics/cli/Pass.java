package dev.symantics.cli;

import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.mul.MultiplyOut;
import dev.symantics.pcf.Pcf;
import dev.symantics.tdpe.Normalize;
import dev.symantics.transforms.Cps;
import dev.symantics.transforms.Flatten;
import dev.symantics.transforms.PartialEval;
import dev.symantics.transforms.PushNeg;

/** The ways to make a term from a term. */
enum Pass {
    PUSH_NEG,
    FLATTEN,
    MULTIPLY_OUT,
    PARTIAL_EVAL,
    NORMALIZE,
    CPS,
    CPS_ONE_PASS;

    Term<Pcf<?>, ?> apply(Term<Pcf<?>, ?> term, Limits limits) {
        return switch (this) {
            case PUSH_NEG -> PushNeg.apply(term, limits);
            case FLATTEN -> Flatten.apply(term, limits);
            case MULTIPLY_OUT -> MultiplyOut.apply(term, limits);
            case PARTIAL_EVAL -> PartialEval.apply(term, limits);
            case NORMALIZE -> Normalize.apply(term, limits);
            case CPS -> Cps.ordinary(term, limits);
            case CPS_ONE_PASS -> Cps.onePass(term, limits);
        };
    }

    boolean changesType() {
        return this == CPS || this == CPS_ONE_PASS;
    }

    static Term<Pcf<?>, ?> applyAll(Iterable<Pass> passes, Term<Pcf<?>, ?> term, Limits limits) {
        Term<Pcf<?>, ?> result = term;
        for (Pass pass : passes) {
            result = pass.apply(result, limits);
        }
        return result;
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
