package dev.symantics.mul;

import dev.symantics.Kind;
import dev.symantics.view.View;

/** Prints a product. */
record MulView(View view) implements MulSym<View> {
    @Override
    public Kind<View, Long> mul(Kind<View, Long> a, Kind<View, Long> b) {
        return View.format("(_ * _)", a, b);
    }
}
