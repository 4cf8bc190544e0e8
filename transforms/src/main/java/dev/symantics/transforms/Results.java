package dev.symantics.transforms;

import dev.symantics.Any;
import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Term;
import dev.symantics.type.Type;
import java.util.function.Function;

/** Makes what a pass emits into an ordinary term, whose type is checked. */
final class Results {
    private Results() {}

    /**
     * Builds the result of a pass, at the type of its source. Inference alone might give a more general type: {@code \x
     * -> --x} is {@code Int -> Int}, but becomes {@code \x -> x}.
     */
    @SuppressWarnings("unchecked") // the type of a Term<L, A> is A, or has A as an instance
    static <L, A> Term<L, A> like(Term<L, A> source, Limits limits, Function<Interpreter<Any>, Kind<Any, A>> pass) {
        return at((Type<A>) source.type(), source.language().build(limits, pass));
    }

    static <L, A> Term<L, A> at(Type<A> type, Term<L, ?> result) {
        return result.as(type).getOrElseThrow(Problem::exception);
    }
}
