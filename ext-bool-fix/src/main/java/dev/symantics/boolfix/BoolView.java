package dev.symantics.boolfix;

import dev.symantics.Kind;
import dev.symantics.view.View;

/** Prints booleans. */
record BoolView(View view) implements BoolSym<View> {
    @Override
    public Kind<View, Boolean> bool(boolean b) {
        return View.format(b ? "true" : "false");
    }

    @Override
    public Kind<View, Boolean> leq(Kind<View, Long> a, Kind<View, Long> b) {
        return View.format("(_ <= _)", a, b);
    }

    @Override
    public <A> Kind<View, A> if_(Kind<View, Boolean> test, Kind<View, A> yes, Kind<View, A> no) {
        return View.format("(if _ then _ else _)", test, yes, no);
    }
}
