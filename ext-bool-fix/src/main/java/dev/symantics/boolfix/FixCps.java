package dev.symantics.boolfix;

import dev.symantics.Kind;
import dev.symantics.transforms.Cps;
import java.util.function.Function;

/** Transforms a fixed point, which stays one. */
record FixCps(Cps cps) implements FixSym<Cps> {
    @Override
    public <A> Kind<Cps, A> fix(Function<Kind<Cps, A>, Kind<Cps, A>> body) {
        return cps.recursive(FixSymForms.FIX, body);
    }
}
