package dev.symantics.format;

import java.util.Objects;

/**
 * The values of a pattern's fields, from left to right: {@code Arg<Character, Arg<Long, End>>} holds a character and
 * then an integer.
 *
 * @param <A> the type of the first value
 * @param <T> the other values: another {@code Arg}, or {@link End}
 */
public record Arg<A, T>(A first, T rest) {
    public Arg {
        Objects.requireNonNull(first, "first");
        Objects.requireNonNull(rest, "rest");
    }
}
