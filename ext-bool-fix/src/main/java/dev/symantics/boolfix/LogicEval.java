package dev.symantics.boolfix;

import static dev.symantics.eval.Delayed.delayed;

import dev.symantics.Kind;
import dev.symantics.eval.Delayed;
import dev.symantics.eval.Eval;

/** Evaluates comparisons with no boxes, and the right side of a connective in tail position. */
record LogicEval(Eval eval) implements LogicSym<Eval> {
    @Override
    public Kind<Eval, Boolean> lt(Kind<Eval, Long> a, Kind<Eval, Long> b) {
        Delayed<Long> x = delayed(a);
        Delayed<Long> y = delayed(b);
        return (Delayed.OfBool) env -> x.intIn(env) < y.intIn(env);
    }

    @Override
    public Kind<Eval, Boolean> geq(Kind<Eval, Long> a, Kind<Eval, Long> b) {
        Delayed<Long> x = delayed(a);
        Delayed<Long> y = delayed(b);
        return (Delayed.OfBool) env -> x.intIn(env) >= y.intIn(env);
    }

    @Override
    public Kind<Eval, Boolean> gt(Kind<Eval, Long> a, Kind<Eval, Long> b) {
        Delayed<Long> x = delayed(a);
        Delayed<Long> y = delayed(b);
        return (Delayed.OfBool) env -> x.intIn(env) > y.intIn(env);
    }

    @Override
    public Kind<Eval, Boolean> eq(Kind<Eval, Long> a, Kind<Eval, Long> b) {
        Delayed<Long> x = delayed(a);
        Delayed<Long> y = delayed(b);
        return (Delayed.OfBool) env -> x.intIn(env) == y.intIn(env);
    }

    @Override
    public Kind<Eval, Boolean> neq(Kind<Eval, Long> a, Kind<Eval, Long> b) {
        Delayed<Long> x = delayed(a);
        Delayed<Long> y = delayed(b);
        return (Delayed.OfBool) env -> x.intIn(env) != y.intIn(env);
    }

    @Override
    public Kind<Eval, Boolean> not(Kind<Eval, Boolean> a) {
        Delayed<Boolean> x = delayed(a);
        return (Delayed.OfBool) env -> !x.boolIn(env);
    }

    @Override
    public Kind<Eval, Boolean> and(Kind<Eval, Boolean> a, Kind<Eval, Boolean> b) {
        BoolSym<Eval> s = new BoolEval(eval);
        return s.if_(a, b, s.bool(false));
    }

    @Override
    public Kind<Eval, Boolean> or(Kind<Eval, Boolean> a, Kind<Eval, Boolean> b) {
        BoolSym<Eval> s = new BoolEval(eval);
        return s.if_(a, s.bool(true), b);
    }
}
