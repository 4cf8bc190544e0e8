package dev.symantics.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.symantics.Lang;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.dyn.Dyn;
import dev.symantics.form.Codec;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.serialize.internal.Nearest;
import dev.symantics.type.Type;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fills records from JSON: {@code {"user": {"age": 30}}} becomes {@code new Facts(new User(30, Optional.empty()))}.
 *
 * <p>Gson's own binding would read a missing number as 0, an unknown enum constant as null, and 1.5 as 1, and a rule would
 * then give a wrong answer in silence. Here each is a problem with its path.
 */
final class JsonBinding {
    /** What the language's literals are read with, which also reads such a value from a JSON string or number. */
    private final Map<Class<?>, Codec<?>> codecs = new HashMap<>();

    JsonBinding(Lang<?> language) {
        for (Form form : language.forms()) {
            for (Parameter parameter : form.parameters()) {
                if (parameter instanceof Parameter.Literal literal) {
                    codecs.put(literal.codec().type(), literal.codec());
                }
            }
        }
    }

    /** The value of some type that a part of the JSON spells. */
    Object bind(@Nullable JsonElement json, Type<?> type, String path) {
        Class<?> target = type.javaClass();
        if (target == Optional.class) {
            return isAbsent(json) ? Optional.empty() : Optional.of(bind(json, argument(type, 0), path));
        } else if (target == Dyn.class) {
            return Dyn.of(json);
        } else if (json == null || json.isJsonNull()) {
            throw problem("expected " + type + ", found null", path);
        } else if (target == Object.class) {
            return Objects.requireNonNull(Dyn.of(json).value());
        } else if (target == List.class || target == Collection.class) {
            return elements(json, argument(type, 0), path);
        } else if (target == Set.class) {
            return new LinkedHashSet<>(elements(json, argument(type, 0), path));
        } else if (target == Map.class) {
            return entries(json, type, path);
        } else if (target.isRecord() && !(json.isJsonPrimitive() && codecs.containsKey(target))) {
            return record(json, type, path);
        }
        return scalar(json, type, path);
    }

    private List<Object> elements(JsonElement json, Type<?> element, String path) {
        if (!json.isJsonArray()) {
            throw mismatch("a list", json, path);
        }
        List<Object> elements = new ArrayList<>();
        for (JsonElement each : json.getAsJsonArray()) {
            elements.add(bind(each, element, path + "[" + elements.size() + "]"));
        }
        return elements;
    }

    /** A key whose value is null is left out. */
    private Map<Object, Object> entries(JsonElement json, Type<?> type, String path) {
        if (!json.isJsonObject()) {
            throw mismatch("an object", json, path);
        }
        Map<Object, Object> entries = new LinkedHashMap<>();
        json.getAsJsonObject().asMap().forEach((key, value) -> {
            String inner = key.matches("[\\w$]{1,60}") ? path + "." + key : path + "[" + Problem.quote(key) + "]";
            if (!value.isJsonNull()
                    && entries.put(
                                    spelled(key, argument(type, 0).javaClass(), inner),
                                    bind(value, argument(type, 1), inner))
                            != null) {
                throw problem("this key means the same as an earlier one", inner);
            }
        });
        return entries;
    }

    private Object record(JsonElement json, Type<?> type, String path) {
        RecordComponent[] components = type.javaClass().getRecordComponents();
        @Nullable Object[] values = new Object[components.length];
        if (components.length == 1 && standsForItsComponent(json, components[0])) {
            values[0] = bind(json, resolved(components[0].getGenericType(), type, path), path);
        } else if (json instanceof JsonObject object) {
            Set<String> otherKeys = new LinkedHashSet<>(object.keySet());
            Stream.of(components).map(RecordComponent::getName).forEach(otherKeys::remove);
            for (int i = 0; i < components.length; i++) {
                values[i] = component(object, components[i], type, otherKeys, path);
            }
        } else {
            throw mismatch("an object", json, path);
        }
        return constructed(type.javaClass(), values, path);
    }

    /** A record that wraps one value may be written as that value: {@code "TEA-01"} for {@code Sku(String code)}. */
    private static boolean standsForItsComponent(JsonElement json, RecordComponent only) {
        return !(json instanceof JsonObject object) || (only.getType() == Map.class && !object.has(only.getName()));
    }

    /** Keys that no component has are passed over, unless one looks like a slip for a component that is missing. */
    private @Nullable Object component(
            JsonObject object, RecordComponent component, Type<?> owner, Set<String> otherKeys, String path) {
        String name = component.getName();
        JsonElement json = object.get(name);
        String slip = json == null ? Nearest.hintIfNear(name, otherKeys) : "";
        if (!slip.isEmpty() || (json == null && component.getType().isPrimitive())) {
            throw problem("the key " + Problem.quote(name) + " is missing" + slip, path);
        }
        boolean isNull = isAbsent(json) && !component.getType().isPrimitive() && component.getType() != Optional.class;
        return isNull ? null : bind(json, resolved(component.getGenericType(), owner, path), path + "." + name);
    }

    private static Object constructed(Class<?> record, @Nullable Object[] values, String path) {
        try {
            Constructor<?> constructor = record.getDeclaredConstructor(Stream.of(record.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            String reason = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
            throw problem(record.getSimpleName() + " refuses this: " + Printed.text(reason), path);
        }
    }

    private Object scalar(JsonElement json, Type<?> type, String path) {
        Class<?> target = type.javaClass();
        if (!(json instanceof JsonPrimitive primitive)) {
            codecOf(target, path);
            throw mismatch(type.toString(), json, path);
        } else if ((target == String.class && !primitive.isString())
                || (target == Boolean.class && !primitive.isBoolean())) {
            throw mismatch(type.toString(), json, path);
        }
        return spelled(primitive.getAsString(), target, path);
    }

    private Object spelled(String text, Class<?> target, String path) {
        Codec<?> codec = codecOf(target, path);
        try {
            return codec.read(text);
        } catch (SymanticsException e) {
            throw problem(e.problem().message(), path);
        }
    }

    private Codec<?> codecOf(Class<?> target, String path) {
        try {
            return codecs.computeIfAbsent(target, Codec::standard);
        } catch (IllegalArgumentException e) {
            throw cannotFill(target.getSimpleName(), path);
        }
    }

    /** A component's Java type, with the type arguments of its record in place of that record's variables. */
    private static Type<?> resolved(java.lang.reflect.Type declared, Type<?> owner, String path) {
        return switch (declared) {
            case Class<?> plain when plain.getTypeParameters().length == 0 -> Type.of(plain);
            case ParameterizedType generic
            when generic.getRawType() instanceof Class<?> raw ->
                Type.generic(
                        raw,
                        Stream.of(generic.getActualTypeArguments())
                                .<Type<?>>map(argument -> resolved(argument, owner, path))
                                .toList());
            case WildcardType wildcard -> resolved(wildcard.getUpperBounds()[0], owner, path);
            case TypeVariable<?> variable ->
                argument(owner, List.of(owner.javaClass().getTypeParameters()).indexOf(variable));
            default -> throw cannotFill(declared.getTypeName(), path);
        };
    }

    private static Type<?> argument(Type<?> type, int index) {
        return type.arguments().get(index);
    }

    private static boolean isAbsent(@Nullable JsonElement json) {
        return json == null || json.isJsonNull();
    }

    private static SymanticsException cannotFill(String type, String path) {
        return problem("JSON cannot fill a " + type + ", which is no record or collection, and has no codec", path);
    }

    private static SymanticsException mismatch(String expected, JsonElement found, String path) {
        String what =
                found.isJsonObject() ? "an object" : found.isJsonArray() ? "a list" : Problem.quote(found.toString());
        return problem("expected " + expected + ", found " + what, path);
    }

    private static SymanticsException problem(String message, String path) {
        return Problem.of(ProblemKind.INPUT, message).atPath(path).exception();
    }
}
