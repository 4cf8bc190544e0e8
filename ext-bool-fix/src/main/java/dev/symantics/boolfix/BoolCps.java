package dev.symantics.boolfix;

import dev.symantics.Any;
import dev.symantics.Kind;
import dev.symantics.transforms.Cps;
import dev.symantics.transforms.CpsRules;
import dev.symantics.transforms.Translated;
import dev.symantics.type.Type;

/** Passes one continuation to both branches. */
record BoolCps(Cps cps, BoolSym<Cps> total, BoolSym<Any> target) implements BoolSym<Cps> {
    BoolCps(Cps cps) {
        this(cps, BoolSymForms.instance(cps.total()), BoolSymForms.instance(cps.target()));
    }

    @Override
    public Kind<Cps, Boolean> bool(boolean b) {
        return total.bool(b);
    }

    @Override
    public Kind<Cps, Boolean> leq(Kind<Cps, Long> a, Kind<Cps, Long> b) {
        return total.leq(a, b);
    }

    @Override
    public <A> Kind<Cps, A> if_(Kind<Cps, Boolean> test, Kind<Cps, A> yes, Kind<Cps, A> no) {
        CpsRules rules = cps.rules();
        return rules.computation(k -> rules.evaluate(
                test, c -> target.if_(Translated.asBase(Type.BOOL, c), rules.jump(yes, k), rules.jump(no, k))));
    }
}
