package dev.symantics.boolfix;

import dev.symantics.Kind;
import dev.symantics.transforms.Cps;

/** Transforms a connective as the conditional that it stands for. */
final class LogicCps extends TotalLogic<Cps> {
    private final BoolSym<Cps> s;

    LogicCps(Cps cps) {
        super(cps.total());
        this.s = new BoolCps(cps);
    }

    @Override
    public Kind<Cps, Boolean> and(Kind<Cps, Boolean> a, Kind<Cps, Boolean> b) {
        return s.if_(a, b, s.bool(false));
    }

    @Override
    public Kind<Cps, Boolean> or(Kind<Cps, Boolean> a, Kind<Cps, Boolean> b) {
        return s.if_(a, s.bool(true), b);
    }
}
