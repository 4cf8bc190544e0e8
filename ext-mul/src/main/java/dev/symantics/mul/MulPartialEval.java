package dev.symantics.mul;

import static dev.symantics.transforms.PartialEval.is;

import dev.symantics.Kind;
import dev.symantics.transforms.PartialEval;

/** Folds a product, and drops a factor of one. With a factor of zero, only what may fail in the other is left. */
record MulPartialEval(PartialEval pass) implements MulSym<PartialEval> {
    @Override
    public Kind<PartialEval, Long> mul(Kind<PartialEval, Long> a, Kind<PartialEval, Long> b) {
        return pass.inspect(a, x -> pass.inspect(b, y -> product(x, y)));
    }

    private Kind<PartialEval, Long> product(Kind<PartialEval, Long> x, Kind<PartialEval, Long> y) {
        if (is(x, 1L) || is(y, 0L)) {
            return y;
        }
        return is(y, 1L) || is(x, 0L) ? x : MulSymForms.instance(pass.total()).mul(x, y);
    }
}
