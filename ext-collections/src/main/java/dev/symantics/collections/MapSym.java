package dev.symantics.collections;

import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.notation.Field;
import dev.symantics.notation.Phrase;
import java.util.List;
import java.util.Map;

/**
 * Maps: writing, measuring and searching them. {@link MapMacroSym} has the loops.
 *
 * <p>An entry of a literal is itself a map, of one key. So an entry that may be left out, as in {@link OptionalSym},
 * needs no other type.
 *
 * @param <R> the witness of an interpreter
 */
@Syntax
public interface MapSym<R> {
    /** The map of these entries, in their order. It fails if two keys are equal. */
    @Mixfix(value = "{$entries}", separator = ",")
    <K, V> Kind<R, Map<K, V>> mapOf(@Phrase("entry") List<Kind<R, Map<K, V>>> entries);

    /** A key with its value. It fails if the key is null, a double, a list, a map or an optional. */
    @Phrase("entry")
    @Mixfix("$key: $value")
    <K, V> Kind<R, Map<K, V>> mapEntry(Kind<R, K> key, Kind<R, V> value);

    /** How many keys the map has. */
    @Mixfix("size($map)")
    @Mixfix("$map.size()")
    <K, V> Kind<R, Long> mapSize(Kind<R, Map<K, V>> map);

    /** The value at a key. It fails if there is none. */
    @Mixfix("$map[$key]")
    <K, V> Kind<R, V> mapAt(Kind<R, Map<K, V>> map, Kind<R, K> key);

    /** The value at the key that is this name. It fails if there is none. */
    @Field
    @Mixfix("$map.$name")
    <K, V> Kind<R, V> mapField(Kind<R, Map<K, V>> map, String name);

    /** Whether the map has the key that is this name. */
    @Field
    @Mixfix("has($map.$name)")
    <K, V> Kind<R, Boolean> mapHas(Kind<R, Map<K, V>> map, String name);

    /** Whether the map has the key. */
    @Infix(symbol = "in", precedence = 4)
    <K, V> Kind<R, Boolean> mapContains(Kind<R, K> key, Kind<R, Map<K, V>> map);

    /** What the forms mean. A key whose value is Java's null counts as absent. */
    final class Meaning {
        private Meaning() {}

        @Pure
        public static <K, V> Map<K, V> mapOf(List<Map<K, V>> entries) {
            ValueMap<K, V> map = new ValueMap<>();
            entries.forEach(map::addAll);
            return map;
        }

        @Pure
        public static <K, V> Map<K, V> mapEntry(K key, V value) {
            Object plain = Comparison.plain(key);
            if (plain == null || plain instanceof Double || Comparison.isContainer(plain)) {
                throw Failures.of("the key of a map cannot be null, a double, a list, a map or an optional");
            }
            return Map.of(key, value);
        }

        @Pure
        public static <K, V> long mapSize(Map<K, V> map) {
            return map.size();
        }

        @Pure
        public static <K, V> V mapAt(Map<K, V> map, K key) {
            return at(map, key);
        }

        @Pure
        public static <K, V> V mapField(Map<K, V> map, String name) {
            return at(map, name);
        }

        @Pure
        public static <K, V> boolean mapHas(Map<K, V> map, String name) {
            return Comparison.find(map, name, null) != null;
        }

        @Pure
        public static <K, V> boolean mapContains(K key, Map<K, V> map) {
            return Comparison.find(map, key, null) != null;
        }

        private static <V> V at(Map<?, V> map, Object key) {
            V value = Comparison.find(map, key, null);
            if (value == null) {
                throw Failures.of("the map does not have " + Failures.describeKey(key));
            }
            return value;
        }
    }
}
