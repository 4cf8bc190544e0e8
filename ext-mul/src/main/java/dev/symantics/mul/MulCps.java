package dev.symantics.mul;

import dev.symantics.Kind;
import dev.symantics.transforms.Cps;

/** A product cannot fail, so CPS need not name it. */
record MulCps(Cps cps) implements MulSym<Cps> {
    @Override
    public Kind<Cps, Long> mul(Kind<Cps, Long> a, Kind<Cps, Long> b) {
        return MulSymForms.instance(cps.total()).mul(a, b);
    }
}
