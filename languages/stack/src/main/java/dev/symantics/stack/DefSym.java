package dev.symantics.stack;

import dev.symantics.Kind2;
import dev.symantics.stack.Fun.Fun01;
import dev.symantics.stack.Fun.Fun10;
import dev.symantics.stack.Fun.Fun11;
import dev.symantics.stack.Fun.Fun21;
import java.util.List;
import java.util.function.Function;

/**
 * Functions, which may call themselves and each other. Each call may have a different stack under its arguments.
 *
 * {@snippet :
 * s.def(group -> {
 *     var inc = group.fun11(INT, INT);
 *     inc.is(s.seq(s.push(1), s.add()));
 *     return s.seq(s.push(5), s.call(inc), s.push(6), s.call(inc), s.mul());
 * })
 * }
 *
 * @param <R> the witness of an interpreter
 */
public interface DefSym<R> {
    /**
     * Defines a group of functions of any size.
     *
     * @param scope declares the functions, gives each its body, and returns the code that uses them
     * @throws dev.symantics.SymanticsException if a function is left with no body
     */
    default <S, T> Kind2<R, S, T> def(Function<Group<R>, Kind2<R, S, T>> scope) {
        Group<R> group = new Group<>();
        return group.close(this, scope.apply(group));
    }

    /** What an interpreter sees of {@link #def}: functions that all have their bodies, and the code that uses them. */
    <S, T> Kind2<R, S, T> in(List<Fun<R, ?, ?>> functions, Kind2<R, S, T> main);

    <B, S> Kind2<R, S, Push<B, S>> call(Fun01<R, B> function);

    <A, S> Kind2<R, Push<A, S>, S> call(Fun10<R, A> function);

    <A, B, S> Kind2<R, Push<A, S>, Push<B, S>> call(Fun11<R, A, B> function);

    <A, B, C, S> Kind2<R, Push<A, Push<B, S>>, Push<C, S>> call(Fun21<R, A, B, C> function);
}
