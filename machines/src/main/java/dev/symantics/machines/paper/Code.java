package dev.symantics.machines.paper;

import static dev.symantics.machines.paper.Operations.apply;
import static dev.symantics.machines.paper.Operations.taking;

import java.util.StringJoiner;
import java.util.function.Function;

/**
 * Section 2.5: linear code, each instruction with the rest after it. Its type says what it needs on the stack, so code
 * that would pop the wrong thing does not compile. To {@link #run} it is the paper's {@code exec}.
 *
 * @param <A> the type of the code
 */
sealed interface Code<A> extends Stacked<A> {
    /** The same meaning, put together from the continuation-passing operations. */
    <W> W toCps(Function<Stacked<A>, W> k);

    /** An instruction that pushes an operation: {@code exec (ADD c) s = exec c (add, s)}, and so on. */
    sealed interface Pushing<A, C> extends Code<C> {
        Stacked<A> operation();

        Code<Function<A, C>> next();

        @Override
        default <O> O run(Args<C, O> stack) {
            return next().run(new Args.Arg<>(operation(), stack));
        }

        @Override
        default <W> W toCps(Function<Stacked<C>, W> k) {
            return next().toCps(rest -> k.apply(apply(rest, operation())));
        }
    }

    record Push<C>(long n, Code<Function<Long, C>> next) implements Pushing<Long, C> {
        @Override
        public Stacked<Long> operation() {
            return Operations.push(n);
        }
    }

    record Add<C>(Code<Function<Function<Long, Function<Long, Long>>, C>> next)
            implements Pushing<Function<Long, Function<Long, Long>>, C> {
        @Override
        public Stacked<Function<Long, Function<Long, Long>>> operation() {
            return Operations.add();
        }
    }

    record Cond<A, C>(Code<Function<Function<Boolean, Function<A, Function<A, A>>>, C>> next)
            implements Pushing<Function<Boolean, Function<A, Function<A, A>>>, C> {
        @Override
        public Stacked<Function<Boolean, Function<A, Function<A, A>>>> operation() {
            return Operations.cond();
        }
    }

    record Prim<A, C>(Primitive<A> primitive, Code<Function<A, C>> next) implements Pushing<A, C> {
        @Override
        public Stacked<A> operation() {
            return primitive.operation();
        }
    }

    /** {@code exec (APP c) (x, f, s) = exec c (apply f x, s)}. */
    record App<A, B, C>(Code<Function<B, C>> next) implements Code<Function<A, Function<Function<A, B>, C>>> {
        @Override
        public <O> O run(Args<Function<A, Function<Function<A, B>, C>>, O> stack) {
            return before(next).run(stack);
        }

        @Override
        public <W> W toCps(Function<Stacked<Function<A, Function<Function<A, B>, C>>>, W> k) {
            return next.toCps(rest -> k.apply(before(rest)));
        }

        private Stacked<Function<A, Function<Function<A, B>, C>>> before(Stacked<Function<B, C>> rest) {
            return taking(x -> taking(f -> apply(rest, apply(f, x))));
        }
    }

    /** {@code exec HALT (x, s) = x s}. */
    record Halt<C>() implements Code<Function<C, C>> {
        @Override
        public <O> O run(Args<Function<C, C>, O> stack) {
            return Operations.<C, C>taking(x -> x).run(stack);
        }

        @Override
        public <W> W toCps(Function<Stacked<Function<C, C>>, W> k) {
            return k.apply(this);
        }
    }

    default String listing() {
        StringJoiner out = new StringJoiner(" ");
        Code<?> code = this;
        while (true) {
            out.add(
                    switch (code) {
                        case Push<?> push -> "PUSH " + push.n();
                        case Add<?> ignored -> "ADD";
                        case Cond<?, ?> ignored -> "COND";
                        case Prim<?, ?> prim -> prim.primitive().name();
                        case App<?, ?, ?> ignored -> "APP";
                        case Halt<?> ignored -> "HALT";
                    });
            switch (code) {
                case Pushing<?, ?> pushing -> code = pushing.next();
                case App<?, ?, ?> app -> code = app.next();
                case Halt<?> ignored -> {
                    return out.toString();
                }
            }
        }
    }
}
