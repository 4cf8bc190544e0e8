package dev.symantics.machines;

import dev.symantics.Limits;
import dev.symantics.Term;

/**
 * The compiler to linear code, and the stack machine that runs it. Values on the stack are numbers, truth values,
 * closures and your own objects.
 *
 * {@snippet :
 * Term<ExpSym<?>, Long> sum = EXP_SYM.term(s -> s.add(s.lit(1), s.lit(2)));
 * StackCode.listing(sum);   // PUSH 1, PUSH 2, ADD, HALT
 * StackCode.run(sum);       // 3
 * }
 *
 * <p>A function that comes out is safe to share between threads, and the limits hold for each call of it. A step is one
 * instruction.
 */
public final class StackCode {
    private StackCode() {}

    /** The value of a term, by value and left to right. */
    public static <A> A run(Term<?, A> term) {
        return run(term, Limits.DEFAULT);
    }

    public static <A> A run(Term<?, A> term, Limits limits) {
        Assembly assembly = Compiler.compile(term);
        return new Executor(assembly.instructions(), limits, term.size()).<A>valueOf(assembly.start());
    }

    /** The code of a term, an instruction a line after its address. An empty line comes before each body. */
    public static String listing(Term<?, ?> term) {
        return Compiler.compile(term).listing();
    }
}
