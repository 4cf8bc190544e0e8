package dev.symantics.boolfix;

import static dev.symantics.transforms.PushNeg.in;
import static dev.symantics.transforms.PushNeg.positive;

import dev.symantics.Kind;
import dev.symantics.transforms.PushNeg;
import dev.symantics.transforms.PushNeg.Pushed;

/** Negates a conditional by negating both branches. */
record BoolPushNeg<R>(PushNeg<R> pass, BoolSym<R> target) implements BoolSym<PushNeg<R>> {
    BoolPushNeg(PushNeg<R> pass) {
        this(pass, BoolSymForms.instance(pass.target()));
    }

    @Override
    public Pushed<R, Boolean> bool(boolean b) {
        return pass.opaque(target.bool(b));
    }

    @Override
    public Pushed<R, Boolean> leq(Kind<PushNeg<R>, Long> a, Kind<PushNeg<R>, Long> b) {
        return pass.opaque(target.leq(positive(a), positive(b)));
    }

    @Override
    public <A> Pushed<R, A> if_(Kind<PushNeg<R>, Boolean> test, Kind<PushNeg<R>, A> yes, Kind<PushNeg<R>, A> no) {
        return context -> target.if_(positive(test), in(yes, context), in(no, context));
    }
}
