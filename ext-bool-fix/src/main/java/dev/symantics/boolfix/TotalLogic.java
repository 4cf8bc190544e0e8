package dev.symantics.boolfix;

import dev.symantics.Interpreter;
import dev.symantics.Kind;

/** What a pass needs to know of the comparisons and of {@code not}: that they cannot fail. */
abstract class TotalLogic<R> implements LogicSym<R> {
    private final LogicSym<R> total;

    /** Takes the pass's rule for such forms. */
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
