package dev.symantics.stack;

import dev.symantics.Kind2;
import dev.symantics.Limits;
import dev.symantics.stack.Fun.Fun01;
import dev.symantics.stack.Fun.Fun10;
import dev.symantics.stack.Fun.Fun11;
import dev.symantics.stack.Fun.Fun21;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** The paper's evaluation view: code is a function on stacks. No value has a tag, and none is checked. One per run. */
final class Evaluator implements StackSym<Evaluator> {
    interface Action<S, T> extends Kind2<Evaluator, S, T> {
        Outcome<T> start(S stack);
    }

    /** Code hands back a call that it ends with, and does not make it. So a tail call needs no stack. */
    sealed interface Outcome<T> {}

    private record Done<T>(T stack) implements Outcome<T> {}

    private record Call<T>(Supplier<Outcome<T>> body) implements Outcome<T> {}

    private final Limits limits;
    private long steps;
    private int pendingCalls;

    Evaluator(Limits limits) {
        this.limits = limits;
    }

    <S, T> T run(Kind2<Evaluator, S, T> code, S stack) {
        Outcome<T> outcome = start(code, stack);
        if (outcome instanceof Call<T>) {
            if (++pendingCalls > limits.maxCalls()) {
                throw limits.tooManyCalls().exception();
            }
            while (outcome instanceof Call<T> call) {
                step();
                outcome = call.body().get();
            }
            pendingCalls--;
        }
        return ((Done<T>) outcome).stack();
    }

    @Override
    public <S> Kind2<Evaluator, S, Push<Long, S>> push(long value) {
        return instruction(s -> new Push<>(value, s));
    }

    @Override
    public <S> Kind2<Evaluator, S, Push<Boolean, S>> push(boolean value) {
        return instruction(s -> new Push<>(value, s));
    }

    @Override
    public <A, S> Kind2<Evaluator, Push<A, S>, S> pop() {
        return instruction(Push::rest);
    }

    @Override
    public <S> Kind2<Evaluator, Push<Long, Push<Long, S>>, Push<Long, S>> add() {
        return binop((a, b) -> a + b);
    }

    @Override
    public <S> Kind2<Evaluator, Push<Long, Push<Long, S>>, Push<Long, S>> sub() {
        return binop((a, b) -> a - b);
    }

    @Override
    public <S> Kind2<Evaluator, Push<Long, Push<Long, S>>, Push<Long, S>> mul() {
        return binop((a, b) -> a * b);
    }

    @Override
    public <S> Kind2<Evaluator, Push<Long, S>, Push<Long, S>> neg() {
        return instruction(s -> new Push<>(-s.top(), s.rest()));
    }

    @Override
    public <A, S> Kind2<Evaluator, Push<A, Push<A, S>>, Push<Boolean, S>> equ() {
        return binop(Object::equals);
    }

    @Override
    public <S> Kind2<Evaluator, Push<Long, Push<Long, S>>, Push<Boolean, S>> leq() {
        return binop((a, b) -> a <= b);
    }

    @Override
    public <S> Kind2<Evaluator, Push<Boolean, S>, Push<Boolean, S>> not() {
        return instruction(s -> new Push<>(!s.top(), s.rest()));
    }

    @Override
    public <X, S> Kind2<Evaluator, Push<X, S>, Push<X, Push<X, S>>> copy0() {
        return instruction(s -> new Push<>(s.top(), s));
    }

    @Override
    public <X, Y, S> Kind2<Evaluator, Push<X, Push<Y, S>>, Push<Y, Push<X, Push<Y, S>>>> copy1() {
        return instruction(s -> new Push<>(s.rest().top(), s));
    }

    @Override
    public <X, Y, Z, S> Kind2<Evaluator, Push<X, Push<Y, Push<Z, S>>>, Push<Z, Push<X, Push<Y, Push<Z, S>>>>> copy2() {
        return instruction(s -> new Push<>(s.rest().rest().top(), s));
    }

    @Override
    public <A, S> Kind2<Evaluator, S, Push<A, S>> copy(Slot<S, A> slot) {
        return instruction(s -> new Push<>(slot.in(s), s));
    }

    @Override
    public <X, Y, S> Kind2<Evaluator, Push<X, Push<Y, S>>, Push<Y, Push<X, S>>> swap() {
        return instruction(
                s -> new Push<>(s.rest().top(), new Push<>(s.top(), s.rest().rest())));
    }

    @Override
    public <X, Y, S> Kind2<Evaluator, Push<X, Push<Y, S>>, Push<X, S>> trim1() {
        return instruction(s -> new Push<>(s.top(), s.rest().rest()));
    }

    @Override
    public <X, Y, Z, S> Kind2<Evaluator, Push<X, Push<Y, Push<Z, S>>>, Push<Y, Push<X, S>>> trim2() {
        return instruction(s ->
                new Push<>(s.rest().top(), new Push<>(s.top(), s.rest().rest().rest())));
    }

    @Override
    public <S> Kind2<Evaluator, S, S> noOp() {
        return instruction(s -> s);
    }

    @Override
    public <S, T, U> Kind2<Evaluator, S, U> if_(
            Kind2<Evaluator, S, Push<Boolean, T>> test, Kind2<Evaluator, T, U> then, Kind2<Evaluator, T, U> otherwise) {
        return seq(test, cond(then, otherwise));
    }

    @Override
    public <S, T> Action<Push<Boolean, S>, T> cond(Kind2<Evaluator, S, T> then, Kind2<Evaluator, S, T> otherwise) {
        return s -> start(s.top() ? then : otherwise, s.rest());
    }

    @Override
    public <S> Action<S, S> while_(Kind2<Evaluator, S, Push<Boolean, S>> test, Kind2<Evaluator, S, S> body) {
        return s -> {
            Push<Boolean, S> tested = run(test, s);
            while (tested.top()) {
                tested = run(test, run(body, tested.rest()));
            }
            return new Done<>(tested.rest());
        };
    }

    @Override
    public <A, B, C> Action<A, C> seq(Kind2<Evaluator, A, B> c1, Kind2<Evaluator, B, C> c2) {
        return s -> start(c2, run(c1, s));
    }

    @Override
    public <S, T> Kind2<Evaluator, S, T> in(List<Fun<Evaluator, ?, ?>> functions, Kind2<Evaluator, S, T> main) {
        return main;
    }

    @Override
    public <B, S> Kind2<Evaluator, S, Push<B, S>> call(Fun01<Evaluator, B> function) {
        return overAnyRest(function);
    }

    @Override
    public <A, S> Kind2<Evaluator, Push<A, S>, S> call(Fun10<Evaluator, A> function) {
        return overAnyRest(function);
    }

    @Override
    public <A, B, S> Kind2<Evaluator, Push<A, S>, Push<B, S>> call(Fun11<Evaluator, A, B> function) {
        return overAnyRest(function);
    }

    @Override
    public <A, B, C, S> Kind2<Evaluator, Push<A, Push<B, S>>, Push<C, S>> call(Fun21<Evaluator, A, B, C> function) {
        return overAnyRest(function);
    }

    @SuppressWarnings("unchecked") // S and T are the body's own types with another stack for Bot, which it never sees.
    private static <S, T> Action<S, T> overAnyRest(Fun<Evaluator, ?, ?> function) {
        return s -> new Call<>(() -> start((Kind2<Evaluator, S, T>) function.body(), s));
    }

    private <A, C, S> Action<Push<A, Push<A, S>>, Push<C, S>> binop(BiFunction<A, A, C> op) {
        return instruction(
                s -> new Push<>(op.apply(s.rest().top(), s.top()), s.rest().rest()));
    }

    private <S, T> Action<S, T> instruction(Function<S, T> meaning) {
        return s -> {
            step();
            return new Done<>(meaning.apply(s));
        };
    }

    private void step() {
        if (++steps > limits.maxSteps()) {
            throw limits.tooManySteps().exception();
        }
        Limits.checkInterrupt();
    }

    private static <S, T> Outcome<T> start(Kind2<Evaluator, S, T> code, S stack) {
        return ((Action<S, T>) code).start(stack);
    }
}
