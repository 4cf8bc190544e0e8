package dev.symantics.machines.paper;

import io.vavr.collection.List;

/**
 * The values of a {@link Subset} of the variables, nearest first. Their types are a function of the subset, which Java
 * cannot state, so this is the one place in the calculation that javac does not check.
 */
record Restricted(List<Stacked<?>> values) {
    static final Restricted NIL = new Restricted(List.empty());

    Restricted with(Stacked<?> value) {
        return new Restricted(values.prepend(value));
    }

    @SuppressWarnings("unchecked") // by the projection lemmas, a term is given exactly the variables that it uses
    <A> Stacked<A> top() {
        return (Stacked<A>) values.head();
    }

    Restricted rest() {
        return new Restricted(values.tail());
    }
}
