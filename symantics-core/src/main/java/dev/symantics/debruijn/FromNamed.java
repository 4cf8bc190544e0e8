package dev.symantics.debruijn;

import dev.symantics.Kind;
import dev.symantics.Kind2;
import dev.symantics.base.Symantics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Converts named variables to indices: {@code \x -> \y -> x} becomes {@code lam(lam(s(z())))}. A term is represented as
 * a function of the number of binders around it. A variable remembers that number at its own binder, and the difference
 * gives its index.
 */
final class FromNamed<R> implements Symantics<FromNamed<R>> {
    interface Indexing<R, A> extends Kind<FromNamed<R>, A> {
        Kind2<R, ?, ?> under(int binders);
    }

    private final DeBruijnSym<R> indexed;

    /** {@code z}, {@code s(z)} and so on, each made from the one before, so that all variables take linear space. */
    private final List<Kind2<R, ?, ?>> indices = new ArrayList<>();

    FromNamed(DeBruijnSym<R> indexed) {
        this.indexed = indexed;
    }

    /**
     * The type of a named term does not mention its environment, so a cast supplies one. It is safe because each index
     * counts back to the variable's own binder, which has the variable's type.
     */
    @SuppressWarnings("unchecked")
    static <R, H, A> Kind2<R, H, A> index(Kind<FromNamed<R>, A> term, int binders) {
        return (Kind2<R, H, A>) ((Indexing<R, A>) term).under(binders);
    }

    @Override
    public Indexing<R, Long> lit(long n) {
        return binders -> indexed.lit(n);
    }

    @Override
    public Indexing<R, Long> neg(Kind<FromNamed<R>, Long> a) {
        return binders -> indexed.neg(index(a, binders));
    }

    @Override
    public Indexing<R, Long> add(Kind<FromNamed<R>, Long> a, Kind<FromNamed<R>, Long> b) {
        return binders -> indexed.add(index(a, binders), index(b, binders));
    }

    @Override
    public <A, B> Indexing<R, Function<A, B>> lam(Function<Kind<FromNamed<R>, A>, Kind<FromNamed<R>, B>> body) {
        return outside -> {
            Indexing<R, A> x = binders -> variable(binders - outside - 1);
            return indexed.lam(index(body.apply(x), outside + 1));
        };
    }

    @Override
    public <A, B> Indexing<R, B> app(Kind<FromNamed<R>, Function<A, B>> function, Kind<FromNamed<R>, A> argument) {
        return binders -> indexed.app(index(function, binders), index(argument, binders));
    }

    private Kind2<R, ?, ?> variable(int index) {
        while (indices.size() <= index) {
            indices.add(indices.isEmpty() ? indexed.z() : indexed.s(indices.getLast()));
        }
        return indices.get(index);
    }
}
