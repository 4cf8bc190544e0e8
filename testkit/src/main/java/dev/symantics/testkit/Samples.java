package dev.symantics.testkit;

import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Values of Java types, for literals and arguments: the user's where there are any, and else the standard ones. */
final class Samples {
    static final Samples STANDARD = new Samples(Map.of());

    private static final List<String> NAMES = List.of("a", "b", "size", "x1", "x2", "name", "Zo\u00eb");

    private final Map<Type<?>, List<?>> given;

    private Samples(Map<Type<?>, List<?>> given) {
        this.given = given;
    }

    Samples with(Type<?> type, List<?> values) {
        if (values.isEmpty()) {
            throw new IllegalArgumentException("give at least one sample of " + type);
        }
        Map<Type<?>, List<?>> more = new HashMap<>(given);
        more.put(type, List.copyOf(values));
        return new Samples(more);
    }

    boolean has(Type<?> type) {
        return !listed(type).isEmpty();
    }

    Object pick(Type<?> type, RandomGenerator random) {
        if (isStandardInt(type) && Chance.percent(random, 80)) {
            return Chance.percent(random, 95) ? random.nextLong(-3, 10) : random.nextLong();
        }
        List<?> values = listed(type);
        if (values.isEmpty()) {
            throw lacking(type);
        }
        return Chance.pick(random, values);
    }

    /** The name of a field. Most sample strings are no names, so those are used only if they are the user's own. */
    Object pickName(RandomGenerator random) {
        return Chance.pick(random, given.getOrDefault(Type.of(String.class), NAMES));
    }

    static IllegalArgumentException lacking(Type<?> type) {
        return new IllegalArgumentException(
                "there are no samples of " + type + ": give some with Generator.withSamples");
    }

    /** Values to try in place of one, when shrinking. */
    List<Object> plainer(Type<?> type, Object value) {
        List<Object> values = new ArrayList<>(listed(type));
        if (isStandardInt(type) && value instanceof Long n) {
            values.addAll(List.of(-n, n / 10, n / 2, n - Long.signum(n)));
        }
        return values;
    }

    private boolean isStandardInt(Type<?> type) {
        return type.equals(Type.INT) && !given.containsKey(type);
    }

    private List<?> listed(Type<?> type) {
        List<?> values = given.get(type);
        return values == null ? EdgeCases.of(type.javaClass()) : values;
    }
}
