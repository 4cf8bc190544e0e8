package dev.symantics.boolfix;

import static dev.symantics.eval.Delayed.delayed;
import static dev.symantics.eval.Delayed.total;

import dev.symantics.Kind;
import dev.symantics.eval.Delayed;
import dev.symantics.eval.Eval;

/** Evaluates comparisons with no boxes, and the right side of a connective in tail position. */
record LogicEval(Eval eval) implements LogicSym<Eval> {
    @Override
    public Kind<Eval, Boolean> lt(Kind<Eval, Long> a, Kind<Eval, Long> b) {
        Delayed<Long> x = delayed(a);
        Delayed<Long> y = delayed(b);
        return total((Delayed.OfBool) env -> x.intIn(env) < y.intIn(env));
    }

    @Override
    public Kind<Eval, Boolean> geq(Kind<Eval, Long> a, Kind<Eval, Long> b) {
        Delayed<Long> x = delayed(a);
        Delayed<Long> y = delayed(b);
        return total((Delayed.OfBool) env -> x.intIn(env) >= y.intIn(env));
    }

    @Override
    public Kind<Eval, Boolean> gt(Kind<Eval, Long> a, Kind<Eval, Long> b) {
        Delayed<Long> x = delayed(a);
        Delayed<Long> y = delayed(b);
        return total((Delayed.OfBool) env -> x.intIn(env) > y.intIn(env));
    }

    @Override
    public Kind<Eval, Boolean> eq(Kind<Eval, Long> a, Kind<Eval, Long> b) {
        Delayed<Long> x = delayed(a);
        Delayed<Long> y = delayed(b);
        return total((Delayed.OfBool) env -> x.intIn(env) == y.intIn(env));
    }

    @Override
    public Kind<Eval, Boolean> neq(Kind<Eval, Long> a, Kind<Eval, Long> b) {
        Delayed<Long> x = delayed(a);
        Delayed<Long> y = delayed(b);
        return total((Delayed.OfBool) env -> x.intIn(env) != y.intIn(env));
    }

    @Override
    public Kind<Eval, Boolean> not(Kind<Eval, Boolean> a) {
        Delayed<Boolean> x = delayed(a);
        return total((Delayed.OfBool) env -> !x.boolIn(env));
    }

    @Override
    public Kind<Eval, Boolean> and(Kind<Eval, Boolean> a, Kind<Eval, Boolean> b) {
        return unless(false, a, b);
    }

    @Override
    public Kind<Eval, Boolean> or(Kind<Eval, Boolean> a, Kind<Eval, Boolean> b) {
        return unless(true, a, b);
    }

    /** The second operand, unless the first has the value that decides. */
    private static Delayed<Boolean> unless(boolean deciding, Kind<Eval, Boolean> a, Kind<Eval, Boolean> b) {
        Delayed<Boolean> x = delayed(a);
        Delayed<Boolean> y = delayed(b);
        Delayed.OfBool decided = env -> deciding;
        return total(Delayed.choice(env -> x.boolIn(env) == deciding ? decided : y));
    }
}
