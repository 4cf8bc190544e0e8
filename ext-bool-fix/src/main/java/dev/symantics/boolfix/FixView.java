package dev.symantics.boolfix;

import dev.symantics.Kind;
import dev.symantics.view.View;
import java.util.function.Function;

/** Prints a fixed point. The body is printed once, with a name for its variable. */
record FixView(View view) implements FixSym<View> {
    @Override
    public <A> Kind<View, A> fix(Function<Kind<View, A>, Kind<View, A>> body) {
        return View.<A, A>bind("self", self -> View.format("(fix _. _)", self, body.apply(self)));
    }
}
