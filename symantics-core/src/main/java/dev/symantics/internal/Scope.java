package dev.symantics.internal;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable stack of variables, each under a number that is higher than those below it. Adding one takes constant
 * time, and finding one logarithmic time, since each entry points to its parent and also far back. The distances follow
 * the skew-binary numbers: from the bottom up they are 1, 1, 3, 1, 1, 3, 7, and so on. A search takes the long way
 * whenever that does not pass its goal.
 *
 * @param <T> what is known of a variable
 */
public final class Scope<T> {
    private final int number;
    private final int size;
    private final @Nullable T value;
    private final Scope<T> parent;
    private final Scope<T> jump;

    /** The empty scope. */
    public Scope() {
        this.number = -1;
        this.size = 0;
        this.value = null;
        this.parent = this;
        this.jump = this;
    }

    private Scope(Scope<T> parent, int number, T value) {
        this.number = number;
        this.size = parent.size + 1;
        this.value = value;
        this.parent = parent;
        this.jump = parent.nextJump();
    }

    private Scope(Scope<T> parent, Function<Scope<T>, T> value, int number) {
        this.number = number;
        this.size = parent.size + 1;
        this.parent = parent;
        this.jump = parent.nextJump();
        this.value = value.apply(this);
    }

    /** The problem of a variable that Java code has carried out of its binder. */
    public static SymanticsException escaped() {
        return Problem.of(ProblemKind.UNBOUND_VARIABLE, "a variable or piece of a term is used outside its binder")
                .exception();
    }

    public int size() {
        return size;
    }

    /** The number of the latest variable, or -1 if there is none. */
    public int last() {
        return number;
    }

    /** This scope with one more variable, under the next number. If all are added so, numbers are de Bruijn levels. */
    public Scope<T> with(T value) {
        return new Scope<>(this, number + 1, value);
    }

    /** This scope with one more variable, and without those whose numbers are not lower. */
    public Scope<T> with(int number, T value) {
        return new Scope<>(this.number < number ? this : upTo(number - 1), number, value);
    }

    /** The same, for a value that holds the very scope that it is in. */
    public Scope<T> withRecursive(int number, Function<Scope<T>, T> value) {
        return new Scope<>(upTo(number - 1), value, number);
    }

    public T get(int number) {
        Scope<T> entry = this.number == number ? this : parent.upTo(number);
        if (entry.number != number) {
            throw escaped();
        }
        return Objects.requireNonNull(entry.value);
    }

    /** The variables up to this number. */
    public Scope<T> upTo(int last) {
        Scope<T> scope = this;
        while (scope.number > last) {
            scope = scope.jump.number >= last ? scope.jump : scope.parent;
        }
        return scope;
    }

    /** What a closure keeps of this scope. The entries below the first that it drops are shared, and the rest copied. */
    @SuppressWarnings("ReferenceEquality")
    public Scope<T> only(Uses uses) {
        if (size == uses.listed.length || !uses.isExact()) {
            return this;
        }
        Scope<T> kept = upTo(-1);
        for (int used : uses.listed) {
            Scope<T> entry = upTo(used);
            if (entry.number == used) {
                kept = entry.parent == kept ? entry : new Scope<>(kept, used, Objects.requireNonNull(entry.value));
            }
        }
        return kept;
    }

    /** At most how many entries were copied when {@link #only} made this scope from another. */
    @SuppressWarnings("ReferenceEquality")
    public int copiedFrom(Scope<T> source) {
        return source.upTo(number) == this ? 0 : size;
    }

    private Scope<T> nextJump() {
        return size - jump.size == jump.size - jump.jump.size ? jump.jump : this;
    }
}
