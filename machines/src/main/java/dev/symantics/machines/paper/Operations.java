package dev.symantics.machines.paper;

import static dev.symantics.machines.paper.Universe.BOOL;
import static dev.symantics.machines.paper.Universe.INT;

import dev.symantics.Limits;
import java.util.function.Function;

/** The stack operations that section 2.3 calculates. Every later stage is made of them. */
final class Operations {
    private Operations() {}

    /** {@code push x s = (x, s)}. */
    static Stacked<Long> push(long x) {
        return new Push<>(x);
    }

    /** {@code add (x, y, s) = (gamma x + gamma y, s)}. */
    static Stacked<Function<Long, Function<Long, Long>>> add() {
        return taking(x -> taking(y -> push(INT.gamma(x) + INT.gamma(y))));
    }

    /** {@code cond (c, t, e, s) = if gamma c then t s else e s}. */
    static <A> Stacked<Function<Boolean, Function<A, Function<A, A>>>> cond() {
        return taking(c -> taking(t -> taking(e -> BOOL.gamma(c) ? t : e)));
    }

    /** {@code apply f x s = f (x, s)}. */
    static <A, B> Stacked<B> apply(Stacked<Function<A, B>> f, Stacked<A> x) {
        return new Stacked<>() {
            @Override
            public <O> O run(Args<B, O> stack) {
                Limits.checkInterrupt();
                return f.run(new Args.Arg<>(x, stack));
            }
        };
    }

    /** The pattern {@code (x, s)}: pops an argument, and goes on with the rest of the stack. */
    static <A, B> Stacked<Function<A, B>> taking(Function<Stacked<A>, Stacked<B>> then) {
        return new Stacked<>() {
            @Override
            public <O> O run(Args<Function<A, B>, O> stack) {
                Args.Arg<A, B, O> arg = (Args.Arg<A, B, O>) stack;
                return then.apply(arg.top()).run(arg.rest());
            }
        };
    }

    /** A value of a base type, which takes no arguments. */
    record Push<A>(A value) implements Stacked<A> {
        @Override
        public <O> O run(Args<A, O> stack) {
            return ((Args.Ready<A, O>) stack).push(value);
        }
    }
}
