package dev.symantics.machines;

import dev.symantics.Limits;
import dev.symantics.Term;
import java.util.function.Consumer;

/**
 * The abstract machine. Its state is a term in an environment, a stack of values, and a continuation as data.
 *
 * <p>A function that comes out is safe to share between threads, and the limits hold for each call of it. A step is one
 * change of state.
 */
public final class Machine {
    private Machine() {}

    /** The value of a term, by value and left to right. */
    public static <A> A run(Term<?, A> term) {
        return run(term, Limits.DEFAULT);
    }

    public static <A> A run(Term<?, A> term, Limits limits) {
        return new Stepper(limits, term.size(), null).<A>valueOf(Loader.load(term));
    }

    /**
     * The value of a term, with a line for each state on the way. Long parts of a line are cut short. A function that
     * comes out goes on reporting to the same listener, from whichever thread runs it.
     *
     * {@snippet :
     * Machine.trace(term, Limits.DEFAULT, System.out::println);   // eval (1 + 2) | env [] | stack [] | STOP, and so on
     * }
     */
    public static <A> A trace(Term<?, A> term, Limits limits, Consumer<String> listener) {
        return new Stepper(limits, term.size(), listener).<A>valueOf(Loader.load(term));
    }
}
