package dev.symantics.machines.paper;

import dev.symantics.debruijn.With;

/**
 * Some of the variables in scope, with a choice for each from the nearest outward.
 *
 * @param <H> the types of all the variables
 */
sealed interface Subset<H> {
    Subset<H> union(Subset<H> other);

    /** The values of just these variables. */
    Restricted restrict(Env<H> env);

    /** The paper's two projections: this subset's share of the values of its union with another. */
    Restricted project(Subset<H> other, Restricted union);

    /** The choice for the nearest variable, and those for the rest. */
    static <A, H> Choice<A, H> split(Subset<With<A, H>> subset) {
        return subset instanceof Choice<A, H> choice ? choice : new Choice<>(false, new Stop<>());
    }

    /** Drops all that remain. It is both the paper's {@code stop} and its empty set. */
    record Stop<H>() implements Subset<H> {
        @Override
        public Subset<H> union(Subset<H> other) {
            return other;
        }

        @Override
        public Restricted restrict(Env<H> env) {
            return Restricted.NIL;
        }

        @Override
        public Restricted project(Subset<H> other, Restricted union) {
            return Restricted.NIL;
        }
    }

    /** The paper's {@code keep} or {@code drop}. */
    record Choice<A, H>(boolean keep, Subset<H> tail) implements Subset<With<A, H>> {
        @Override
        public Subset<With<A, H>> union(Subset<With<A, H>> other) {
            return other instanceof Choice<A, H> that ? new Choice<>(keep || that.keep, tail.union(that.tail)) : this;
        }

        @Override
        public Restricted restrict(Env<With<A, H>> env) {
            Env.Cons<A, H> values = Env.split(env);
            Restricted rest = tail.restrict(values.rest());
            return keep ? rest.with(values.top()) : rest;
        }

        @Override
        public Restricted project(Subset<With<A, H>> other, Restricted union) {
            if (!(other instanceof Choice<A, H> that)) {
                return union;
            }
            Restricted rest = tail.project(that.tail, keep || that.keep ? union.rest() : union);
            return keep ? rest.with(union.<A>top()) : rest;
        }
    }
}
