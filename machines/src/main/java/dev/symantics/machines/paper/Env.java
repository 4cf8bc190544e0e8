package dev.symantics.machines.paper;

import dev.symantics.debruijn.Empty;
import dev.symantics.debruijn.With;

/**
 * An environment in the stack semantics.
 *
 * @param <H> the types of its variables
 */
sealed interface Env<H> {
    record Nil() implements Env<Empty> {}

    record Cons<A, H>(Stacked<A> top, Env<H> rest) implements Env<With<A, H>> {}

    /** An environment whose type has a variable has a value for it. */
    static <A, H> Cons<A, H> split(Env<With<A, H>> env) {
        return (Cons<A, H>) env;
    }
}
