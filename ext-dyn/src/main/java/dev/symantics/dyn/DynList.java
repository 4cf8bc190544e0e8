package dev.symantics.dyn;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;

/** A list seen as one of dynamic values, each made when it is asked for. */
final class DynList extends AbstractList<Dyn> {
    private final List<?> source;

    DynList(List<?> list) {
        this.source = list instanceof DynList view ? view.source : list;
    }

    List<?> source() {
        return source;
    }

    @Override
    public Dyn get(int index) {
        return Dyn.of(source.get(index));
    }

    @Override
    public int size() {
        return source.size();
    }

    @Override
    public Iterator<Dyn> iterator() {
        return new MappedIterator<>(source.iterator(), Dyn::of);
    }
}
