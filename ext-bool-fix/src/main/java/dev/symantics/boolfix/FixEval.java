package dev.symantics.boolfix;

import dev.symantics.Kind;
import dev.symantics.eval.Eval;
import java.util.function.Function;

/** Evaluates a fixed point. Unlike its meaning, this keeps a tail call a tail call. */
record FixEval(Eval eval) implements FixSym<Eval> {
    @Override
    public <A> Kind<Eval, A> fix(Function<Kind<Eval, A>, Kind<Eval, A>> body) {
        return eval.recursive(body);
    }
}
