package dev.symantics.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable stack of variables, by level. Adding one takes constant time, and finding one logarithmic time: besides
 * its parent, each entry points far back, at distances that follow the skew-binary numbers.
 *
 * @param <T> what is known of a variable
 */
public final class Scope<T> {
    private final int size;
    private final @Nullable T value;
    private final Scope<T> parent;
    private final Scope<T> jump;

    /** The empty scope. */
    public Scope() {
        this.size = 0;
        this.value = null;
        this.parent = this;
        this.jump = this;
    }

    private Scope(Scope<T> parent, T value) {
        Scope<T> back = parent.jump;
        this.size = parent.size + 1;
        this.value = value;
        this.parent = parent;
        this.jump = parent.size - back.size == back.size - back.jump.size ? back.jump : parent;
    }

    public int size() {
        return size;
    }

    /** This scope with one more variable, at level {@link #size}. */
    public Scope<T> with(T value) {
        return new Scope<>(this, value);
    }

    public T get(int level) {
        int wanted = Objects.checkIndex(level, size) + 1;
        Scope<T> scope = this;
        while (scope.size > wanted) {
            scope = scope.jump.size >= wanted ? scope.jump : scope.parent;
        }
        return Objects.requireNonNull(scope.value);
    }
}
