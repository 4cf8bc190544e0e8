package dev.symantics.machines.paper;

import dev.symantics.Kind;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Section 2.6: the continuations of {@link StackCps} as data. Java makes no tail calls, so each clause returns the next
 * state to a loop. The law: {@code exec-cps e k = continue k (stack-eval e)}.
 */
final class TailMachine extends Stage.OfOperations<TailMachine> {
    /** A state, on the way to a {@code C}. */
    sealed interface State<C> {}

    private record Next<C>(Supplier<State<C>> step) implements State<C> {}

    private record Done<C>(Stacked<C> value) implements State<C> {}

    /** An expression is what {@code exec-cps} does with it. */
    private sealed interface Expr<A> extends Kind<TailMachine, A> {
        <C> State<C> exec(K<A, C> k);
    }

    private record Constant<A>(Stacked<A> operation) implements Expr<A> {
        @Override
        public <C> State<C> exec(K<A, C> k) {
            return new Next<>(() -> k.resume(operation));
        }
    }

    private record App<A, B>(Kind<TailMachine, Function<A, B>> function, Kind<TailMachine, A> argument)
            implements Expr<B> {
        @Override
        public <C> State<C> exec(K<B, C> k) {
            return new Next<>(() -> expr(function).exec(new Arg<>(argument, k)));
        }
    }

    /** The paper's {@code K (a => c)}, with its clause of {@code continue}. */
    sealed interface K<A, C> {
        State<C> resume(Stacked<A> value);
    }

    record Arg<A, B, C>(Kind<TailMachine, A> argument, K<B, C> k) implements K<Function<A, B>, C> {
        @Override
        public State<C> resume(Stacked<Function<A, B>> f) {
            return new Next<>(() -> expr(argument).exec(new Fun<>(f, k)));
        }
    }

    record Fun<A, B, C>(Stacked<Function<A, B>> f, K<B, C> k) implements K<A, C> {
        @Override
        public State<C> resume(Stacked<A> value) {
            return new Next<>(() -> k.resume(Operations.apply(f, value)));
        }
    }

    record Stop<A>() implements K<A, A> {
        @Override
        public State<A> resume(Stacked<A> value) {
            return new Done<>(value);
        }
    }

    static <A, C> Stacked<C> execCps(Kind<TailMachine, A> e, K<A, C> k) {
        return finish(expr(e).exec(k));
    }

    static <C> Stacked<C> finish(State<C> start) {
        State<C> state = start;
        while (state instanceof Next<C> next) {
            state = next.step.get();
        }
        return ((Done<C>) state).value;
    }

    @Override
    <A> Kind<TailMachine, A> constant(Stacked<A> operation) {
        return new Constant<>(operation);
    }

    @Override
    <A, B> Kind<TailMachine, B> app(Kind<TailMachine, Function<A, B>> function, Kind<TailMachine, A> argument) {
        return new App<>(function, argument);
    }

    private static <A> Expr<A> expr(Kind<TailMachine, A> e) {
        return (Expr<A>) e;
    }
}
