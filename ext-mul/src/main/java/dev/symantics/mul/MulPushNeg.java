package dev.symantics.mul;

import static dev.symantics.transforms.PushNeg.in;
import static dev.symantics.transforms.PushNeg.positive;

import dev.symantics.Kind;
import dev.symantics.transforms.PushNeg;
import dev.symantics.transforms.PushNeg.Pushed;

/** Negates a product by negating one factor: the second, as in the paper. */
record MulPushNeg<R>(MulSym<R> target) implements MulSym<PushNeg<R>> {
    MulPushNeg(PushNeg<R> pass) {
        this(MulSymForms.instance(pass.target()));
    }

    @Override
    public Pushed<R, Long> mul(Kind<PushNeg<R>, Long> a, Kind<PushNeg<R>, Long> b) {
        return context -> target.mul(positive(a), in(b, context));
    }
}
