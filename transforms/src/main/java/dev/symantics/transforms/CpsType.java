package dev.symantics.transforms;

import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A witness that CPS with answer type {@code W} turns the type {@code A} into {@code T}. It stands in for the type
 * function that Java lacks: a base type stays, and {@code a -> b} becomes {@code a' -> (b' -> w) -> w}.
 *
 * {@snippet :
 * var integer = CpsType.base(Type.INT, Type.BOOL);   // Int, with answers of type Bool
 * var function = integer.to(integer);                // Int -> Int, which becomes Int -> (Int -> Bool) -> Bool
 * }
 *
 * @param <A> the type in the source
 * @param <T> the type in the result
 * @param <W> the type of answers
 */
public final class CpsType<A, T, W> {
    private final Type<T> translated;
    private final Type<W> answer;

    private CpsType(Type<T> translated, Type<W> answer) {
        this.translated = translated;
        this.answer = answer;
    }

    /**
     * A type that stays as it is.
     *
     * @throws IllegalArgumentException if a function occurs in the type
     */
    public static <A, W> CpsType<A, A, W> base(Type<A> type, Type<W> answer) {
        if (mentionsFunction(type)) {
            throw new IllegalArgumentException(type + " is not a base type: make a function's witness with 'to'");
        }
        return new CpsType<>(type, answer);
    }

    /** The type of functions from this type to another. */
    public <B, U> CpsType<Function<A, B>, Function<T, Function<Function<U, W>, W>>, W> to(CpsType<B, U, W> result) {
        return new CpsType<>(Type.function(translated, result.ofTerm()), answer);
    }

    /** The type of a whole transformed term: {@code (t' -> w) -> w}. */
    public Type<Function<Function<T, W>, W>> ofTerm() {
        return awaiting(translated, answer);
    }

    /** The same for a type that is known only at run time. The answer type is a new variable. */
    static Type<?> ofTerm(Type<?> source) {
        Type<?> answer = Type.variable(0);
        return awaiting(translate(source, answer, new IdentityHashMap<>()), answer);
    }

    static boolean mentionsFunction(Type<?> type) {
        return mentionsFunction(type, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    private static boolean mentionsFunction(Type<?> type, Set<Type<?>> seen) {
        return type.isFunction()
                || (seen.add(type) && type.arguments().stream().anyMatch(part -> mentionsFunction(part, seen)));
    }

    private static <T, W> Type<Function<Function<T, W>, W>> awaiting(Type<T> value, Type<W> answer) {
        return Type.function(Type.function(value, answer), answer);
    }

    /** Translates a shared part once, since an inferred type can be exponentially long. */
    private static Type<?> translate(Type<?> type, Type<?> answer, Map<Type<?>, Type<?>> done) {
        if (type.isVariable()) {
            return Type.variable(type.index() + 1);
        }
        Type<?> translated = done.get(type);
        if (translated == null) {
            List<Type<?>> parts = new ArrayList<>();
            for (Type<?> part : type.arguments()) {
                parts.add(translate(part, answer, done));
            }
            translated = type.isFunction()
                    ? Type.function(parts.getFirst(), awaiting(parts.getLast(), answer))
                    : Type.generic(type.javaClass(), parts);
            done.put(type, translated);
        }
        return translated;
    }
}
