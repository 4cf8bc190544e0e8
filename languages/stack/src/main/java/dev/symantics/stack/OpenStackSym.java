package dev.symantics.stack;

import static dev.symantics.stack.Segment.none;
import static dev.symantics.stack.Segment.one;
import static dev.symantics.stack.Segment.two;

import dev.symantics.Kind2;
import dev.symantics.stack.Fun.Fun01;
import dev.symantics.stack.Fun.Fun10;
import dev.symantics.stack.Fun.Fun11;
import dev.symantics.stack.Fun.Fun21;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The stack language, open to new instructions, to values of any type, and to functions of any number of arguments and
 * results. A new instruction is a name and a Java function, so a view that handles {@link #instruction} handles all
 * that will ever be written. Start at {@link Program#open}.
 *
 * {@snippet :
 * static <R, S> Kind2<R, Push<Long, Push<Long, S>>, Push<Long, S>> div(OpenStackSym<R> s) {
 *     return s.binary("div", (a, b) -> a / b);
 * }
 * }
 *
 * @param <R> the witness of an interpreter
 */
public interface OpenStackSym<R> extends StackSym<R> {
    /**
     * An instruction that replaces some values on top of the stack with others.
     *
     * @param name how it is printed
     * @param meaning is given the operands as a stack of their own, and never sees what lies under them. It runs on the
     *     thread that runs the program. If it throws or gives null, the run ends with a problem.
     */
    <I, O, Z, S, T> Kind2<R, S, T> instruction(
            String name, Segment<I, Z, S> operands, Segment<O, Z, T> results, Function<I, O> meaning);

    /** Calls a function. The segments count its arguments and results: {@code call(swap, two(), two())}. */
    <I, O, Z, S, T> Kind2<R, S, T> call(
            Procedure<R, I, O> function, Segment<I, Z, S> arguments, Segment<O, Z, T> results);

    /** What a view sees of {@link #def}: functions that all have their bodies, and the code that uses them. */
    <S, T> Kind2<R, S, T> define(List<Procedure<R, ?, ?>> functions, Kind2<R, S, T> main);

    /** Pushes a value of any type. It is printed by its {@code toString}, and {@code equ} uses its {@code equals}. */
    default <A, S> Kind2<R, S, Push<A, S>> push(A value) {
        Push<A, Bot> pushed = new Push<>(Objects.requireNonNull(value, "value"), Bot.BOT);
        return instruction("push " + Printer.spell(value), none(), one(), empty -> pushed);
    }

    /** An {@link #instruction} that replaces the top value. */
    default <A, B, S> Kind2<R, Push<A, S>, Push<B, S>> unary(String name, Function<A, B> meaning) {
        return instruction(name, Segment.<A, S>one(), one(), s -> new Push<>(meaning.apply(s.top()), Bot.BOT));
    }

    /** An {@link #instruction} that replaces two values with one. The operand pushed first is the left one. */
    default <A, B, C, S> Kind2<R, Push<B, Push<A, S>>, Push<C, S>> binary(String name, BiFunction<A, B, C> meaning) {
        return instruction(
                name,
                Segment.<B, A, S>two(),
                one(),
                s -> new Push<>(meaning.apply(s.rest().top(), s.top()), Bot.BOT));
    }

    // The paper's four kinds of function are special cases, so a view need not know them.

    @Override
    default <S, T> Kind2<R, S, T> in(List<Fun<R, ?, ?>> functions, Kind2<R, S, T> main) {
        return define(functions.stream().<Procedure<R, ?, ?>>map(Fun::procedure).toList(), main);
    }

    @Override
    default <B, S> Kind2<R, S, Push<B, S>> call(Fun01<R, B> function) {
        return call(function.procedure(), none(), one());
    }

    @Override
    default <A, S> Kind2<R, Push<A, S>, S> call(Fun10<R, A> function) {
        return call(function.procedure(), one(), none());
    }

    @Override
    default <A, B, S> Kind2<R, Push<A, S>, Push<B, S>> call(Fun11<R, A, B> function) {
        return call(function.procedure(), one(), one());
    }

    @Override
    default <A, B, C, S> Kind2<R, Push<A, Push<B, S>>, Push<C, S>> call(Fun21<R, A, B, C> function) {
        return call(function.procedure(), two(), one());
    }
}
