package dev.symantics.boolfix;

import static dev.symantics.eval.Delayed.delayed;
import static dev.symantics.eval.Delayed.total;

import dev.symantics.Kind;
import dev.symantics.eval.Delayed;
import dev.symantics.eval.Eval;

/** Evaluates booleans. */
record BoolEval(Eval eval) implements BoolSym<Eval> {
    @Override
    public Kind<Eval, Boolean> bool(boolean b) {
        return total((Delayed.OfBool) env -> b);
    }

    @Override
    public Kind<Eval, Boolean> leq(Kind<Eval, Long> a, Kind<Eval, Long> b) {
        Delayed<Long> x = delayed(a);
        Delayed<Long> y = delayed(b);
        return total((Delayed.OfBool) env -> x.intIn(env) <= y.intIn(env));
    }

    @Override
    public <A> Kind<Eval, A> if_(Kind<Eval, Boolean> test, Kind<Eval, A> yes, Kind<Eval, A> no) {
        Delayed<Boolean> c = delayed(test);
        Delayed<A> x = delayed(yes);
        Delayed<A> y = delayed(no);
        return total(Delayed.choice(env -> c.boolIn(env) ? x : y));
    }
}
