package dev.symantics.stack;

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
    private final List<Fun<R, ?, ?>> functions = new ArrayList<>();
    private boolean closed;

    Group() {}

    public <B> Fun01<R, B> fun01(Type<B> result) {
        return declare(new Fun01<>(describe("-> " + result)));
    }

    public <A> Fun10<R, A> fun10(Type<A> argument) {
        return declare(new Fun10<>(describe(argument + " ->")));
    }

    public <A, B> Fun11<R, A, B> fun11(Type<A> argument, Type<B> result) {
        return declare(new Fun11<>(describe(argument + " -> " + result)));
    }

    /** As in a stack's type, the argument on top comes first. */
    public <A, B, C> Fun21<R, A, B, C> fun21(Type<A> top, Type<B> second, Type<C> result) {
        return declare(new Fun21<>(describe(top + ", " + second + " -> " + result)));
    }

    /** Ends the declarations, and checks that each has a body. */
    List<Fun<R, ?, ?>> close() {
        closed = true;
        functions.forEach(Fun::body);
        return List.copyOf(functions);
    }

    private String describe(String type) {
        return "function " + (functions.size() + 1) + " of its group (" + type + ")";
    }

    private <F extends Fun<R, ?, ?>> F declare(F function) {
        if (closed) {
            throw Problem.of(ProblemKind.SYNTAX, function + " is declared after its def has ended")
                    .exception();
        }
        functions.add(function);
        return function;
    }
}
