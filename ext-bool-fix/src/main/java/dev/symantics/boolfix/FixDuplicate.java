package dev.symantics.boolfix;

import dev.symantics.Kind;
import dev.symantics.duplicate.Duplicate;
import java.util.function.Function;

/** Duplicates a fixed point. */
record FixDuplicate<R, S>(FixSym<R> one, FixSym<S> other) implements FixSym<Duplicate<R, S>> {
    FixDuplicate(Duplicate<R, S> both) {
        this(FixSymForms.instance(both.firstInterpreter()), FixSymForms.instance(both.secondInterpreter()));
    }

    @Override
    public <A> Kind<Duplicate<R, S>, A> fix(Function<Kind<Duplicate<R, S>, A>, Kind<Duplicate<R, S>, A>> body) {
        return Duplicate.pair(() -> one.fix(Duplicate.firstOf(body)), () -> other.fix(Duplicate.secondOf(body)));
    }
}
