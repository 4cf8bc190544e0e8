package dev.symantics.metad;

import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map for scopes, in which a later binding hides an earlier one.
 *
 * <p>A linked list is the cheapest to extend, but 100,000 nested binders would make its lookups quadratic in all. So
 * only the latest few bindings are in a list, and the older ones in a hash map.
 */
final class Bindings<K, V> {
    private static final int LISTED = 32;

    private record Link<K, V>(K key, V value, @Nullable Link<K, V> next, int length) {}

    private final @Nullable Link<K, V> latest;
    private final Map<K, V> older;

    private Bindings(@Nullable Link<K, V> latest, Map<K, V> older) {
        this.latest = latest;
        this.older = older;
    }

    static <K, V> Bindings<K, V> empty() {
        return new Bindings<>(null, HashMap.empty());
    }

    Bindings<K, V> with(K key, V value) {
        if (latest != null && latest.length() == LISTED) {
            return new Bindings<>(new Link<>(key, value, null, 1), withAll(latest));
        }
        return new Bindings<>(new Link<>(key, value, latest, latest == null ? 1 : latest.length() + 1), older);
    }

    private Map<K, V> withAll(@Nullable Link<K, V> link) {
        return link == null ? older : withAll(link.next()).put(link.key(), link.value());
    }

    @Nullable
    V find(K key) {
        for (Link<K, V> link = latest; link != null; link = link.next()) {
            if (link.key().equals(key)) {
                return link.value();
            }
        }
        return older.get(key).getOrNull();
    }

    boolean isEmpty() {
        return latest == null;
    }
}
