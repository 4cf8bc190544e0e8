package dev.symantics.stack;

import dev.symantics.Any;
import dev.symantics.Depth;
import dev.symantics.Kind2;
import dev.symantics.Limits;
import dev.symantics.Term;
import java.util.function.Function;

/**
 * Stack code that starts on the empty stack, open to every view. It is immutable and safe to share.
 *
 * {@snippet :
 * var program = Program.of(s -> s.seq(s.push(6), s.push(7), s.mul()));
 * program.run().top(); // 42
 * program.toString();  // push 6 :. push 7 :. mul
 * }
 *
 * @param <T> the shape of the stack that it leaves
 */
public final class Program<T> {
    private final Function<StackSym<Any>, Kind2<Any, Bot, T>> code;

    private Program(Function<StackSym<Any>, Kind2<Any, Bot, T>> code) {
        this.code = code;
    }

    /** The code that a function builds. The function runs once for each view, and should have no effects. */
    public static <T> Program<T> of(Function<StackSym<Any>, Kind2<Any, Bot, T>> code) {
        return new Program<>(code);
    }

    /**
     * As {@link #of}, for code with instructions, values or kinds of function of your own. A view of yours must then
     * implement {@link OpenStackSym}.
     */
    public static <T> Program<T> open(Function<OpenStackSym<Any>, Kind2<Any, Bot, T>> code) {
        return of(s -> code.apply(Views.open(s, "a program made by Program.open")));
    }

    /**
     * Code that leaves the value of a term on the stack. It covers integers, booleans, comparisons, {@code if} and
     * {@code let}. Any other {@linkplain dev.symantics.form.Form#isStrict strict} form becomes an
     * {@linkplain OpenStackSym#instruction instruction} that calls its meaning.
     *
     * @throws dev.symantics.SymanticsException if the term has another form, or uses a function as a value
     */
    public static <A> Program<Push<A, Bot>> compile(Term<?, A> term) {
        Program<Push<A, Bot>> program = of(s -> CodeGenerator.generate(term, s));
        // Once through now, so that a term that cannot be compiled fails here and not in some later view.
        program.interpret(new Printer());
        return program;
    }

    /** This program under a view of your own. */
    @SuppressWarnings("unchecked") // Nothing belongs to the witness Any, so code written at it works at every R.
    public <R> Kind2<R, Bot, T> interpret(StackSym<R> view) {
        return Depth.run(() -> (Kind2<R, Bot, T>) code.apply((StackSym<Any>) view));
    }

    /** The final stack, within the default limits. */
    public T run() {
        return run(Limits.DEFAULT);
    }

    /**
     * The final stack. A step is one instruction or one call. Every instruction runs on this thread.
     *
     * @throws dev.symantics.SymanticsException past the limit on steps or on pending calls, when interrupted, or if
     *     an instruction of yours fails
     */
    public T run(Limits limits) {
        Evaluator evaluator = new Evaluator(limits);
        return evaluator.run(interpret(evaluator));
    }

    /** The code in the paper's notation. */
    @Override
    public String toString() {
        return Depth.run(() -> Printer.print(interpret(new Printer())));
    }
}
