package dev.symantics.dyn;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A list as a map from each index to its element, for the macros of two variables. */
final class IndexedElements extends AbstractMap<Dyn, Dyn> {
    private final List<Dyn> list;

    IndexedElements(List<Dyn> list) {
        this.list = list;
    }

    @Override
    public Set<Map.Entry<Dyn, Dyn>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Map.Entry<Dyn, Dyn>> iterator() {
                Iterator<Dyn> elements = list.iterator();
                return new MappedIterator<Integer, Map.Entry<Dyn, Dyn>>(
                        IntStream.range(0, list.size()).iterator(), index -> Map.entry(Dyn.of(index), elements.next()));
            }

            @Override
            public int size() {
                return list.size();
            }
        };
    }
}
