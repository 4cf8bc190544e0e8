package dev.symantics.stack;

import dev.symantics.Kind2;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.internal.Steps;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The paper's evaluation view: code is a function on stacks. No value has a tag, and none is checked. One per run.
 *
 * <p>Plain composition of those functions would recurse as deep as the program does. So code is also told what comes
 * after it, and returns its next move to one loop, on the caller's thread. For example, {@code seq(a, b)} moves to
 * {@code a}, and what comes after that is "start {@code b}, and then whatever came after the sequence".
 */
final class Evaluator implements OpenStackSym<Evaluator> {
    /** The representation. */
    interface Action<S, T> extends Kind2<Evaluator, S, T> {
        Move start(S stack, After<T> after);
    }

    /** What is left to do with the stack that some code leaves. */
    interface After<T> {
        Move resume(T stack);
    }

    /** A small piece of work, which gives the next. */
    interface Move {
        Move make();
    }

    private record Start<S, T>(Action<S, T> code, S stack, After<T> after) implements Move {
        @Override
        public Move make() {
            return code.start(stack, after);
        }
    }

    /** One step, which makes the stack taller by {@code growth} values. */
    private record Primitive<S, T>(Evaluator run, int growth, Function<S, T> meaning) implements Action<S, T> {
        T apply(S stack) {
            run.steps.step();
            run.hold(growth);
            return meaning.apply(stack);
        }

        @Override
        public Move start(S stack, After<T> after) {
            return after.resume(apply(stack));
        }
    }

    /** The second half of a sequence, while it waits for the first. */
    private record Then<S, T>(Evaluator run, Kind2<Evaluator, S, T> code, After<T> after) implements After<S> {
        @Override
        public Move resume(S stack) {
            run.held--;
            return start(code, stack, after);
        }
    }

    /** The end of a call. If this is all that comes after another call, that is a tail call and need not wait. */
    private final class Return<T> implements After<T> {
        private final After<T> caller;

        Return(After<T> caller) {
            this.caller = caller;
        }

        @Override
        public Move resume(T stack) {
            pendingCalls--;
            return () -> caller.resume(stack);
        }
    }

    /** The end of the run, which keeps the final stack. */
    private static final class Halt<T> implements After<T>, Move {
        private @Nullable T stack;

        @Override
        public Move resume(T stack) {
            this.stack = stack;
            return this;
        }

        @Override
        public Move make() {
            return this;
        }
    }

    private final Limits limits;
    private final Steps steps;
    private int pendingCalls;

    /** The values on the stack and the pieces of code that wait. A call may leave any number, so they have a bound. */
    private long held;

    private final long maxHeld;

    Evaluator(Limits limits) {
        this.limits = limits;
        this.steps = new Steps(limits);
        this.maxHeld = 3L * limits.maxCalls() + Math.max(limits.maxForms(), Limits.DEFAULT.maxForms());
    }

    <T> T run(Kind2<Evaluator, Bot, T> code) {
        Limits.checkInterrupt();
        Halt<T> halt = new Halt<>();
        return steps.charging(() -> {
            Move move = start(code, Bot.BOT, halt);
            while (halt.stack == null) {
                move = move.make();
            }
            return halt.stack;
        });
    }

    @Override
    public <S> Kind2<Evaluator, S, Push<Long, S>> push(long value) {
        return primitive(1, s -> new Push<>(value, s));
    }

    @Override
    public <S> Kind2<Evaluator, S, Push<Boolean, S>> push(boolean value) {
        return primitive(1, s -> new Push<>(value, s));
    }

    @Override
    public <A, S> Kind2<Evaluator, Push<A, S>, S> pop() {
        return primitive(-1, Push::rest);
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
        return primitive(0, s -> new Push<>(-s.top(), s.rest()));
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
        return primitive(0, s -> new Push<>(!s.top(), s.rest()));
    }

    @Override
    public <X, S> Kind2<Evaluator, Push<X, S>, Push<X, Push<X, S>>> copy0() {
        return primitive(1, s -> new Push<>(s.top(), s));
    }

    @Override
    public <X, Y, S> Kind2<Evaluator, Push<X, Push<Y, S>>, Push<Y, Push<X, Push<Y, S>>>> copy1() {
        return primitive(1, s -> new Push<>(s.rest().top(), s));
    }

    @Override
    public <X, Y, Z, S> Kind2<Evaluator, Push<X, Push<Y, Push<Z, S>>>, Push<Z, Push<X, Push<Y, Push<Z, S>>>>> copy2() {
        return primitive(1, s -> new Push<>(s.rest().rest().top(), s));
    }

    @Override
    public <A, S> Kind2<Evaluator, S, Push<A, S>> copy(Slot<S, A> slot) {
        return primitive(1, s -> new Push<>(slot.in(s), s));
    }

    @Override
    public <X, Y, S> Kind2<Evaluator, Push<X, Push<Y, S>>, Push<Y, Push<X, S>>> swap() {
        return primitive(
                0, s -> new Push<>(s.rest().top(), new Push<>(s.top(), s.rest().rest())));
    }

    @Override
    public <X, Y, S> Kind2<Evaluator, Push<X, Push<Y, S>>, Push<X, S>> trim1() {
        return primitive(-1, s -> new Push<>(s.top(), s.rest().rest()));
    }

    @Override
    public <X, Y, Z, S> Kind2<Evaluator, Push<X, Push<Y, Push<Z, S>>>, Push<Y, Push<X, S>>> trim2() {
        return primitive(
                -1,
                s -> new Push<>(
                        s.rest().top(), new Push<>(s.top(), s.rest().rest().rest())));
    }

    @Override
    public <S> Kind2<Evaluator, S, S> noOp() {
        return primitive(0, s -> s);
    }

    @Override
    public <S, T, U> Kind2<Evaluator, S, U> if_(
            Kind2<Evaluator, S, Push<Boolean, T>> test, Kind2<Evaluator, T, U> then, Kind2<Evaluator, T, U> otherwise) {
        return seq(test, cond(then, otherwise));
    }

    @Override
    public <S, T> Action<Push<Boolean, S>, T> cond(Kind2<Evaluator, S, T> then, Kind2<Evaluator, S, T> otherwise) {
        return (s, after) -> {
            held--;
            return start(s.top() ? then : otherwise, s.rest(), after);
        };
    }

    @Override
    public <S> Action<S, S> while_(Kind2<Evaluator, S, Push<Boolean, S>> test, Kind2<Evaluator, S, S> body) {
        return new Action<>() {
            private final Action<S, S> done = (s, after) -> after.resume(s);
            private final Kind2<Evaluator, S, S> round = if_(test, seq(body, this), done);

            @Override
            public Move start(S stack, After<S> after) {
                return Evaluator.start(round, stack, after);
            }
        };
    }

    @Override
    public <A, B, C> Action<A, C> seq(Kind2<Evaluator, A, B> c1, Kind2<Evaluator, B, C> c2) {
        if (c1 instanceof Primitive<A, B> first) {
            return (s, after) -> start(c2, first.apply(s), after);
        }
        return (s, after) -> {
            hold(1);
            return start(c1, s, new Then<>(this, c2, after));
        };
    }

    @Override
    public <S, T> Kind2<Evaluator, S, T> define(
            List<Procedure<Evaluator, ?, ?>> functions, Kind2<Evaluator, S, T> main) {
        return main;
    }

    @Override
    @SuppressWarnings("unchecked") // S and T are the body's own types with Z in place of Bot, which it never sees.
    public <I, O, Z, S, T> Action<S, T> call(
            Procedure<Evaluator, I, O> function, Segment<I, Z, S> arguments, Segment<O, Z, T> results) {
        return (s, after) -> {
            boolean isTailCall = after instanceof Return<?>;
            if (!isTailCall && ++pendingCalls > limits.maxCalls()) {
                throw limits.tooManyCalls().exception();
            }
            steps.step();
            return start((Kind2<Evaluator, S, T>) function.body(), s, isTailCall ? after : new Return<>(after));
        };
    }

    @Override
    public <I, O, Z, S, T> Kind2<Evaluator, S, T> instruction(
            String name, Segment<I, Z, S> operands, Segment<O, Z, T> results, Function<I, O> meaning) {
        return primitive(results.size() - operands.size(), s -> {
            Limits.checkInterrupt();
            return results.join(guarded(name, () -> meaning.apply(operands.top(s))), operands.rest(s));
        });
    }

    /** The results of a user's meaning, which may throw or give null. */
    private static <O> O guarded(String name, Supplier<@Nullable O> meaning) {
        O results;
        try {
            results = meaning.get();
        } catch (SymanticsException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            String detail = e.getMessage() == null ? "" : " " + Problem.quote(e.getMessage());
            throw new SymanticsException(failure(name, e.getClass().getSimpleName() + detail), e);
        }
        if (results == null || holdsNull(results)) {
            throw failure(name, "its meaning gave null").exception();
        }
        return results;
    }

    private static boolean holdsNull(@Nullable Object stack) {
        return stack instanceof Push<?, ?> cell ? cell.top() == null || holdsNull(cell.rest()) : stack == null;
    }

    private static Problem failure(String name, String reason) {
        return Problem.of(ProblemKind.FAILURE, "the instruction " + Problem.quote(name) + " failed: " + reason);
    }

    private <A, C, S> Action<Push<A, Push<A, S>>, Push<C, S>> binop(BiFunction<A, A, C> op) {
        return primitive(
                -1, s -> new Push<>(op.apply(s.rest().top(), s.top()), s.rest().rest()));
    }

    private <S, T> Action<S, T> primitive(int growth, Function<S, T> meaning) {
        return new Primitive<>(this, growth, meaning);
    }

    private void hold(int more) {
        held += more;
        if (held > maxHeld) {
            String most = String.format(Locale.ROOT, "%,d entries", maxHeld);
            throw Problem.of(
                            ProblemKind.LIMIT, "the stack and the code that waits are larger than the limit of " + most)
                    .exception();
        }
    }

    private static <S, T> Move start(Kind2<Evaluator, S, T> code, S stack, After<T> after) {
        return new Start<>((Action<S, T>) code, stack, after);
    }
}
