package dev.symantics.stack;

import dev.symantics.Kind2;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.stack.Fun.Fun01;
import dev.symantics.stack.Fun.Fun10;
import dev.symantics.stack.Fun.Fun11;
import dev.symantics.stack.Fun.Fun21;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Declares the functions of one {@link DefSym#def}. They are declared before any has a body, so each may call any.
 *
 * @param <R> the witness of an interpreter
 */
public final class Group<R> {
    private final List<Procedure<R, ?, ?>> functions = new ArrayList<>();

    /** Those of the functions that are of the paper's four kinds, which every view knows. */
    private final List<Fun<R, ?, ?>> ofFixedKinds = new ArrayList<>();

    private boolean closed;

    Group() {}

    public <B> Fun01<R, B> fun01(Type<B> result) {
        return fixed(new Fun01<>(fun(StackType.EMPTY, StackType.of(result))));
    }

    public <A> Fun10<R, A> fun10(Type<A> argument) {
        return fixed(new Fun10<>(fun(StackType.of(argument), StackType.EMPTY)));
    }

    public <A, B> Fun11<R, A, B> fun11(Type<A> argument, Type<B> result) {
        return fixed(new Fun11<>(fun(StackType.of(argument), StackType.of(result))));
    }

    /** As in a stack's type, the argument on top comes first. */
    public <A, B, C> Fun21<R, A, B, C> fun21(Type<A> top, Type<B> second, Type<C> result) {
        return fixed(new Fun21<>(fun(StackType.of(top, second), StackType.of(result))));
    }

    /** A function with any number of arguments and results, for {@link OpenStackSym}. */
    public <I, O> Procedure<R, I, O> fun(StackType<I> arguments, StackType<O> results) {
        Procedure<R, I, O> function = new Procedure<>(functions.size() + 1, arguments, results);
        if (closed) {
            throw Problem.of(ProblemKind.SYNTAX, function + " is declared after its def has ended")
                    .exception();
        }
        functions.add(function);
        return function;
    }

    /** Ends the declarations, checks that each has a body, and hands them to a view with the code that uses them. */
    <S, T> Kind2<R, S, T> close(DefSym<R> view, Kind2<R, S, T> main) {
        closed = true;
        functions.forEach(Procedure::body);
        if (functions.isEmpty()) {
            return main;
        }
        return ofFixedKinds.size() == functions.size()
                ? view.in(List.copyOf(ofFixedKinds), main)
                : Views.open(view, "a function declared with fun(...)").define(List.copyOf(functions), main);
    }

    private <F extends Fun<R, ?, ?>> F fixed(F function) {
        ofFixedKinds.add(function);
        return function;
    }
}
