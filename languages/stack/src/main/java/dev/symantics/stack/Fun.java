package dev.symantics.stack;

import dev.symantics.Kind2;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import org.jspecify.annotations.Nullable;

/**
 * A function of a {@link Group}. The two digits of each kind count its arguments and its results.
 *
 * <p>A body is typed on a stack that holds nothing but its arguments. No instruction can tell {@link Bot} from any
 * other stack, so the body works over them all: this stands for the paper's "for all s".
 *
 * @param <R> the witness of an interpreter
 * @param <I> the arguments, as a stack
 * @param <O> the results, as a stack
 */
public abstract sealed class Fun<R, I, O> {
    private final String declaration;
    private @Nullable Kind2<R, I, O> body;

    private Fun(String declaration) {
        this.declaration = declaration;
    }

    /** Gives this function its body, once. */
    public final void is(Kind2<R, I, O> body) {
        if (this.body != null) {
            throw problem("has two bodies");
        }
        this.body = body;
    }

    /** The body. An interpreter may ask for it from {@link DefSym#in} on, but not yet while it meets a call. */
    public final Kind2<R, I, O> body() {
        if (body == null) {
            throw problem("has no body: give it one with is(...)");
        }
        return body;
    }

    /** Which function of its group this is, and its type. */
    @Override
    public final String toString() {
        return declaration;
    }

    private RuntimeException problem(String what) {
        return Problem.of(ProblemKind.SYNTAX, declaration + " " + what).exception();
    }

    /** A function that pushes a {@code B}. */
    public static final class Fun01<R, B> extends Fun<R, Bot, Push<B, Bot>> {
        Fun01(String declaration) {
            super(declaration);
        }
    }

    /** A function that pops an {@code A}. */
    public static final class Fun10<R, A> extends Fun<R, Push<A, Bot>, Bot> {
        Fun10(String declaration) {
            super(declaration);
        }
    }

    /** A function that replaces an {@code A} with a {@code B}. */
    public static final class Fun11<R, A, B> extends Fun<R, Push<A, Bot>, Push<B, Bot>> {
        Fun11(String declaration) {
            super(declaration);
        }
    }

    /** A function that replaces an {@code A} on top of a {@code B} with a {@code C}. */
    public static final class Fun21<R, A, B, C> extends Fun<R, Push<A, Push<B, Bot>>, Push<C, Bot>> {
        Fun21(String declaration) {
            super(declaration);
        }
    }
}
