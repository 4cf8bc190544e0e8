package dev.symantics.collections;

import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.notation.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Looks into lists and maps without failing. Once a step of a path gives an optional, so do the steps after it: {@code
 * m.?a.b[0]} holds nothing if any of the three is missing.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface OptionalAccessSym<R> {
    /** The element at an index, if there is one. */
    @Mixfix("$list[?$index]")
    <A> Kind<R, Optional<A>> listFind(Kind<R, List<A>> list, Kind<R, Long> index);

    /** The first element, if there is one. */
    @Mixfix("$list.first()")
    <A> Kind<R, Optional<A>> listFirst(Kind<R, List<A>> list);

    /** The last element, if there is one. */
    @Mixfix("$list.last()")
    <A> Kind<R, Optional<A>> listLast(Kind<R, List<A>> list);

    /** The value at a key, if there is one. */
    @Mixfix("$map[?$key]")
    <K, V> Kind<R, Optional<V>> mapFind(Kind<R, Map<K, V>> map, Kind<R, K> key);

    /** The value at the key that is this name, if there is one. */
    @Field
    @Mixfix("$map.?$name")
    <K, V> Kind<R, Optional<V>> mapFindField(Kind<R, Map<K, V>> map, String name);

    /** The element at an index, if there is a list and it has one. */
    @Mixfix("$list[?$index]")
    @Mixfix("$list[$index]")
    <A> Kind<R, Optional<A>> optionalListFind(Kind<R, Optional<List<A>>> list, Kind<R, Long> index);

    /** The value at a key, if there is a map and it has one. */
    @Mixfix("$map[?$key]")
    @Mixfix("$map[$key]")
    <K, V> Kind<R, Optional<V>> optionalMapFind(Kind<R, Optional<Map<K, V>>> map, Kind<R, K> key);

    /** The value at the key that is this name, if there is a map and it has one. */
    @Field
    @Mixfix("$map.?$name")
    @Mixfix("$map.$name")
    <K, V> Kind<R, Optional<V>> optionalMapFindField(Kind<R, Optional<Map<K, V>>> map, String name);

    /** Whether there is a map, and it has the key that is this name. */
    @Field
    @Mixfix("has($map.$name)")
    <K, V> Kind<R, Boolean> optionalMapHas(Kind<R, Optional<Map<K, V>>> map, String name);

    /** What the forms mean. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static <A> Optional<A> listFind(List<A> list, long index) {
            return index < 0 || index >= list.size() ? Optional.empty() : Optional.ofNullable(list.get((int) index));
        }

        @Pure
        public static <A> Optional<A> listFirst(List<A> list) {
            return listFind(list, 0);
        }

        @Pure
        public static <A> Optional<A> listLast(List<A> list) {
            return listFind(list, list.size() - 1L);
        }

        @Pure
        public static <K, V> Optional<V> mapFind(Map<K, V> map, K key) {
            return Optional.ofNullable(Comparison.find(map, key, null));
        }

        @Pure
        public static <K, V> Optional<V> mapFindField(Map<K, V> map, String name) {
            return Optional.ofNullable(Comparison.find(map, name, null));
        }

        @Pure
        public static <A> Optional<A> optionalListFind(Optional<List<A>> list, long index) {
            return list.flatMap(present -> listFind(present, index));
        }

        @Pure
        public static <K, V> Optional<V> optionalMapFind(Optional<Map<K, V>> map, K key) {
            return map.flatMap(present -> mapFind(present, key));
        }

        @Pure
        public static <K, V> Optional<V> optionalMapFindField(Optional<Map<K, V>> map, String name) {
            return map.flatMap(present -> mapFindField(present, name));
        }

        @Pure
        public static <K, V> boolean optionalMapHas(Optional<Map<K, V>> map, String name) {
            return optionalMapFindField(map, name).isPresent();
        }
    }
}
