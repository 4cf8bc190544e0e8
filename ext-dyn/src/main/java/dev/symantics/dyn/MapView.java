package dev.symantics.dyn;

import dev.symantics.collections.Comparison;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A map whose keys, values or both are seen as dynamic, each made when it is asked for. */
final class MapView<K, V> extends AbstractMap<K, V> {
    private final Map<?, ?> source;
    private final boolean dynamicKeys;
    private final boolean dynamicValues;

    /** A view of a view becomes one view, so that a lookup never goes through more. */
    private MapView(Map<?, ?> map, boolean dynamicKeys, boolean dynamicValues) {
        if (map instanceof MapView<?, ?> view) {
            this.source = view.source;
            this.dynamicKeys = dynamicKeys || view.dynamicKeys;
            this.dynamicValues = dynamicValues || view.dynamicValues;
        } else {
            this.source = map;
            this.dynamicKeys = dynamicKeys;
            this.dynamicValues = dynamicValues;
        }
    }

    static Map<Dyn, Dyn> dynamic(Map<?, ?> map) {
        return new MapView<>(map, true, true);
    }

    static <V> Map<Dyn, V> withDynamicKeys(Map<?, V> map) {
        return new MapView<>(map, true, false);
    }

    static <K> Map<K, Dyn> withDynamicValues(Map<K, ?> map) {
        return new MapView<>(map, false, true);
    }

    Map<?, ?> source() {
        return source;
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        Object sought = key instanceof Dyn dynamic ? dynamic.held() : key;
        Object value = Comparison.<Object>find(source, sought, dynamicValues ? Dyn.NULL : null);
        return value == null ? null : seen(value, dynamicValues);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public int size() {
        return source.size();
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Map.Entry<K, V>> iterator() {
                return new MappedIterator<Map.Entry<?, ?>, Map.Entry<K, V>>(
                        source.entrySet().iterator(),
                        entry -> new SimpleImmutableEntry<>(
                                seen(entry.getKey(), dynamicKeys), seen(entry.getValue(), dynamicValues)));
            }

            @Override
            public int size() {
                return source.size();
            }
        };
    }

    /** The factories above make a side's type {@code Dyn} where it is dynamic, and leave it the source's elsewhere. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T> T seen(Object value, boolean dynamic) {
        return (T) (dynamic ? Dyn.of(value) : value);
    }
}
