package dev.symantics.boolfix;

import dev.symantics.Interpreter;
import dev.symantics.Kind;

/**
 * Tells a pass that the comparisons and {@code not} cannot fail. Partial evaluation may then drop one that is unused,
 * and CPS need not name its result.
 */
abstract class TotalLogic<R> implements LogicSym<R> {
    private final LogicSym<R> total;

    /** Sends the forms to {@code rule}, which is the pass's rule for forms that cannot fail. */
    TotalLogic(Interpreter<R> rule) {
        this.total = LogicSymForms.instance(rule);
    }

    @Override
    public final Kind<R, Boolean> lt(Kind<R, Long> a, Kind<R, Long> b) {
        return total.lt(a, b);
    }

    @Override
    public final Kind<R, Boolean> geq(Kind<R, Long> a, Kind<R, Long> b) {
        return total.geq(a, b);
    }

    @Override
    public final Kind<R, Boolean> gt(Kind<R, Long> a, Kind<R, Long> b) {
        return total.gt(a, b);
    }

    @Override
    public final Kind<R, Boolean> eq(Kind<R, Long> a, Kind<R, Long> b) {
        return total.eq(a, b);
    }

    @Override
    public final Kind<R, Boolean> neq(Kind<R, Long> a, Kind<R, Long> b) {
        return total.neq(a, b);
    }

    @Override
    public final Kind<R, Boolean> not(Kind<R, Boolean> a) {
        return total.not(a);
    }
}
