package dev.symantics.metad;

import java.util.List;

/** A well-kinded type that is not yet evaluated. {@link Normalizer} makes a {@link Normal} of it. */
sealed interface Type {
    record Named(Head head) implements Type {}

    record Apply(Type function, List<Type> arguments) implements Type {}

    record Bind(Binder binder, Head.Variable variable, Type body) implements Type {}

    /** A type that was evaluated before. Its free variables can still be given values, as those of any type can. */
    record Computed(Normal normal) implements Type {}

    static Type of(Head head, Type... arguments) {
        return new Apply(new Named(head), List.of(arguments));
    }
}
