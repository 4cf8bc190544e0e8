package dev.symantics.type;

import java.lang.reflect.ParameterizedType;
import java.util.Arrays;

/**
 * Captures a generic Java type as a {@link Type}: {@code new TypeToken<Box<Long>>() {}.type()}.
 *
 * @param <A> a type with no wildcard or variable in it
 */
public abstract class TypeToken<A> {
    protected TypeToken() {}

    public final Type<A> type() {
        if (getClass().getGenericSuperclass() instanceof ParameterizedType token
                && token.getRawType() == TypeToken.class) {
            return convert(token.getActualTypeArguments()[0]);
        }
        throw new IllegalStateException("extend TypeToken directly, with its type argument");
    }

    private static <T> Type<T> convert(java.lang.reflect.Type type) {
        return switch (type) {
            case Class<?> plain -> Type.applied(plain);
            case ParameterizedType generic
            when generic.getRawType() instanceof Class<?> raw ->
                Type.applied(
                        raw,
                        Arrays.stream(generic.getActualTypeArguments())
                                .map(TypeToken::convert)
                                .toArray(Type<?>[]::new));
            default -> throw new IllegalStateException("a TypeToken cannot capture " + type + ": name a class there");
        };
    }
}
