package dev.symantics.pcf.passes;

import static dev.symantics.pcf.passes.OwnLang.OWN;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.mul.MultiplyOut;
import dev.symantics.serialize.Text;
import dev.symantics.transforms.Cps;
import dev.symantics.transforms.CpsType;
import dev.symantics.transforms.Flatten;
import dev.symantics.transforms.PartialEval;
import dev.symantics.transforms.PushNeg;
import dev.symantics.type.Type;

/** The bundled passes, on terms given as text. */
enum Pass {
    PUSH_NEG,
    FLATTEN,
    MULTIPLY_OUT,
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
            case MULTIPLY_OUT -> MultiplyOut.apply(term, limits);
            case PARTIAL_EVAL -> PartialEval.apply(term, limits);
            case CPS -> Cps.ordinary(term, limits);
            case CPS_ONE_PASS -> Cps.onePass(term, limits);
        };
    }

    /** The value of what this pass has made of a term of type {@code Int}. */
    long valueOf(Term<Own<?>, ?> result) {
        return this == CPS || this == CPS_ONE_PASS
                ? Eval.run(result.as(CpsType.base(Type.INT, Type.INT).ofTerm()).get())
                        .apply(answer -> answer)
                : Eval.run(result.as(Type.INT).get());
    }
}
