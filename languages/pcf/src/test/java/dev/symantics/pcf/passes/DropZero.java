package dev.symantics.pcf.passes;

import dev.symantics.Kind;
import dev.symantics.transforms.Rewrite;

// snippet passes-own
final class DropZero extends Rewrite {
    record Zero(Kind<Rewrite, Long> term) implements Known<Long> {}

    @Override
    public Kind<Rewrite, Long> lit(long n) {
        return n == 0 ? new Zero(super.lit(0)) : super.lit(n);
    }

    @Override
    public Kind<Rewrite, Long> add(Kind<Rewrite, Long> a, Kind<Rewrite, Long> b) {
        return a instanceof Zero ? b : b instanceof Zero ? a : super.add(a, b);
    }
}
// end snippet
