package dev.symantics.staging;

import dev.symantics.type.Type;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads Java's generic signatures as types. What a signature leaves open becomes a variable. */
final class Generics {
    private final Map<TypeVariable<?>, Type<?>> ofMethod = new HashMap<>();
    private int variables;

    /** The variables below this index are taken. */
    Generics(int variables) {
        this.variables = variables;
    }

    /** A type as one of its supertypes: {@code UnaryOperator<Int>} as a {@code Function} is {@code Int -> Int}. */
    Type<?> asSupertype(Type<?> type, Class<?> wanted) {
        Class<?> own = type.javaClass();
        if (own == wanted) {
            return type;
        }
        return Stream.concat(Stream.ofNullable(own.getGenericSuperclass()), Stream.of(own.getGenericInterfaces()))
                .<Type<?>>map(parent -> resolve(parent, type))
                .filter(parent -> wanted.isAssignableFrom(parent.javaClass()))
                .findFirst()
                .<Type<?>>map(parent -> asSupertype(parent, wanted))
                .orElseGet(() -> raw(wanted));
    }

    /** A type that is written in the class of {@code holder}, with the holder's arguments put in. */
    Type<?> resolve(java.lang.reflect.Type written, Type<?> holder) {
        return switch (written) {
            case Class<?> plain -> plain.isPrimitive() ? Type.of(plain) : raw(plain);
            case ParameterizedType generic ->
                Type.generic(
                        (Class<?>) generic.getRawType(),
                        Stream.of(generic.getActualTypeArguments())
                                .<Type<?>>map(argument -> resolve(argument, holder))
                                .toList());
            case TypeVariable<?> variable -> {
                int index = List.of(holder.javaClass().getTypeParameters()).indexOf(variable);
                yield index >= 0 ? holder.arguments().get(index) : ofMethod.computeIfAbsent(variable, v -> fresh());
            }
            default -> fresh();
        };
    }

    private Type<?> raw(Class<?> type) {
        return Type.generic(
                type,
                Stream.of(type.getTypeParameters())
                        .<Type<?>>map(parameter -> fresh())
                        .toList());
    }

    private Type<?> fresh() {
        return Type.variable(variables++);
    }
}
