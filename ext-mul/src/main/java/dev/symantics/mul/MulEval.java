package dev.symantics.mul;

import static dev.symantics.eval.Delayed.delayed;
import static dev.symantics.eval.Delayed.total;

import dev.symantics.Kind;
import dev.symantics.eval.Delayed;
import dev.symantics.eval.Eval;

/** Evaluates a product. */
record MulEval(Eval eval) implements MulSym<Eval> {
    @Override
    public Kind<Eval, Long> mul(Kind<Eval, Long> a, Kind<Eval, Long> b) {
        Delayed<Long> x = delayed(a);
        Delayed<Long> y = delayed(b);
        return total((Delayed.OfInt) env -> x.intIn(env) * y.intIn(env));
    }
}
