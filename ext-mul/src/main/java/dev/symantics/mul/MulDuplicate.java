package dev.symantics.mul;

import static dev.symantics.duplicate.Duplicate.first;
import static dev.symantics.duplicate.Duplicate.pair;
import static dev.symantics.duplicate.Duplicate.second;

import dev.symantics.Kind;
import dev.symantics.duplicate.Duplicate;

/** Duplicates a product. */
record MulDuplicate<R, S>(MulSym<R> one, MulSym<S> other) implements MulSym<Duplicate<R, S>> {
    MulDuplicate(Duplicate<R, S> both) {
        this(MulSymForms.instance(both.firstInterpreter()), MulSymForms.instance(both.secondInterpreter()));
    }

    @Override
    public Kind<Duplicate<R, S>, Long> mul(Kind<Duplicate<R, S>, Long> a, Kind<Duplicate<R, S>, Long> b) {
        return pair(() -> one.mul(first(a), first(b)), () -> other.mul(second(a), second(b)));
    }
}
