package dev.symantics.dyn;

import java.util.Iterator;
import java.util.function.Function;

/** Gives a function's result for each element of another iterator, which may be null. */
record MappedIterator<A, B>(Iterator<? extends A> source, Function<? super A, B> function) implements Iterator<B> {
    @Override
    public boolean hasNext() {
        return source.hasNext();
    }

    @Override
    public B next() {
        return function.apply(source.next());
    }
}
