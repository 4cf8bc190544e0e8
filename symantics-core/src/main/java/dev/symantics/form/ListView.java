package dev.symantics.form;

import dev.symantics.Limits;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** See {@link FieldValues#list}. */
final class ListView<A, B> extends AbstractList<B> {
    private final Collection<A> source;
    private final String field;
    private final Function<? super A, ? extends B> convert;

    /** Walking a set from its start for each index would take quadratic time, so it is copied at the first index. */
    private volatile @Nullable List<A> copy;

    ListView(Collection<A> source, String field, Function<? super A, ? extends B> convert) {
        this.source = source;
        this.field = field;
        this.convert = convert;
    }

    @Override
    public int size() {
        return source.size();
    }

    @Override
    public B get(int index) {
        return read(indexed().get(index));
    }

    @Override
    public Iterator<B> iterator() {
        Iterator<A> elements = source.iterator();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return elements.hasNext();
            }

            @Override
            public B next() {
                return read(elements.next());
            }
        };
    }

    private List<A> indexed() {
        if (source instanceof List<A> list && source instanceof RandomAccess) {
            return list;
        }
        List<A> copied = copy;
        if (copied == null) {
            Limits.charge(source.size());
            copied = new ArrayList<>(source);
            copy = copied;
        }
        return copied;
    }

    private B read(@Nullable A element) {
        if (element == null) {
            throw FieldValues.isNull("an element of the field " + field);
        }
        return convert.apply(element);
    }
}
