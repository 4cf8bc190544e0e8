package dev.symantics.machines.paper;

import dev.symantics.Kind;
import java.util.function.Function;

/** Section 2.3. The law: {@code stack-eval e = alpha (eval e)}. */
final class StackEval extends Stage.OfOperations<StackEval> {
    private record Evaluated<A>(Stacked<A> value) implements Kind<StackEval, A> {}

    static <A> Stacked<A> stacked(Kind<StackEval, A> e) {
        return ((Evaluated<A>) e).value;
    }

    @Override
    <A> Kind<StackEval, A> constant(Stacked<A> operation) {
        return new Evaluated<>(operation);
    }

    @Override
    <A, B> Kind<StackEval, B> app(Kind<StackEval, Function<A, B>> function, Kind<StackEval, A> argument) {
        return new Evaluated<>(Operations.apply(stacked(function), stacked(argument)));
    }
}
