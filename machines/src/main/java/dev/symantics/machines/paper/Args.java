package dev.symantics.machines.paper;

import java.util.function.Function;

/**
 * A stack with the arguments of an {@code A} on top. The paper computes the types {@code args a s} and
 * {@code result a s} from {@code a}. Java has no such functions, so this type relates the three instead.
 *
 * @param <A> the type of what is to be run
 * @param <O> the type of the stack afterwards
 */
public sealed interface Args<A, O> {
    /** An argument, on top of the remaining ones. */
    record Arg<A, B, O>(Stacked<A> top, Args<B, O> rest) implements Args<Function<A, B>, O> {}

    /** A stack with no arguments left, which is ready for a result. */
    sealed interface Ready<A, O> extends Args<A, O> {
        O push(A result);
    }

    /** Any stack is ready for an {@code Int}. */
    record ForInt<S>(S stack) implements Ready<Long, Result<Long, S>> {
        @Override
        public Result<Long, S> push(Long result) {
            return new Result<>(result, stack);
        }
    }

    /** Any stack is ready for a {@code Bool}. */
    record ForBool<S>(S stack) implements Ready<Boolean, Result<Boolean, S>> {
        @Override
        public Result<Boolean, S> push(Boolean result) {
            return new Result<>(result, stack);
        }
    }

    /** A result, on top of the stack that was there before. */
    record Result<A, S>(A top, S rest) {}
}
