package dev.symantics.boolfix;

import static dev.symantics.duplicate.Duplicate.first;
import static dev.symantics.duplicate.Duplicate.pair;
import static dev.symantics.duplicate.Duplicate.second;

import dev.symantics.Kind;
import dev.symantics.duplicate.Duplicate;

/** Duplicates booleans. */
record BoolDuplicate<R, S>(BoolSym<R> one, BoolSym<S> other) implements BoolSym<Duplicate<R, S>> {
    BoolDuplicate(Duplicate<R, S> both) {
        this(BoolSymForms.instance(both.firstInterpreter()), BoolSymForms.instance(both.secondInterpreter()));
    }

    @Override
    public Kind<Duplicate<R, S>, Boolean> bool(boolean b) {
        return pair(() -> one.bool(b), () -> other.bool(b));
    }

    @Override
    public Kind<Duplicate<R, S>, Boolean> leq(Kind<Duplicate<R, S>, Long> a, Kind<Duplicate<R, S>, Long> b) {
        return pair(() -> one.leq(first(a), first(b)), () -> other.leq(second(a), second(b)));
    }

    @Override
    public <A> Kind<Duplicate<R, S>, A> if_(
            Kind<Duplicate<R, S>, Boolean> test, Kind<Duplicate<R, S>, A> yes, Kind<Duplicate<R, S>, A> no) {
        return pair(
                () -> one.if_(first(test), first(yes), first(no)),
                () -> other.if_(second(test), second(yes), second(no)));
    }
}
