package dev.symantics.linear;

import dev.symantics.Any;
import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.linear.Context.Empty;
import java.util.function.Function;

/**
 * A closed term, open to every interpreter. It is immutable and safe to share. An open term cannot be one, so it never
 * reaches the evaluator.
 *
 * {@snippet :
 * var term = Linear.of(l -> l.lam(l.add(l.app(l.z(), l.lit(1)), l.lit(2))));
 * term.eval().apply(n -> n + 1); // 4
 * term.toString();               // (\!x0 -> ((x0 1) + 2))
 * }
 *
 * @param <A> the type of the term
 */
public final class Linear<A> {
    private final Function<MixedSym<Any>, Kind3<Any, Empty, Empty, A>> term;

    private Linear(Function<MixedSym<Any>, Kind3<Any, Empty, Empty, A>> term) {
        this.term = term;
    }

    /** The term that a function builds. The function runs once for each interpreter, and should have no effects. */
    public static <A> Linear<A> of(Function<MixedSym<Any>, Kind3<Any, Empty, Empty, A>> term) {
        return new Linear<>(term);
    }

    /** This term under an interpreter of your own. */
    @SuppressWarnings("unchecked") // Nothing belongs to the witness Any, so a term written at it works at every R.
    public <R> Kind3<R, Empty, Empty, A> interpret(MixedSym<R> interpreter) {
        return Depth.run(() -> (Kind3<R, Empty, Empty, A>) term.apply((MixedSym<Any>) interpreter));
    }

    /** The value, within the default limits. */
    public A eval() {
        return eval(Limits.DEFAULT);
    }

    /**
     * The value. A step is the evaluation of one form. If the value is a function, each call of it has the limits anew.
     *
     * @throws dev.symantics.SymanticsException past the limit on steps or on pending calls, or when interrupted
     */
    public A eval(Limits limits) {
        Evaluator evaluator = new Evaluator(limits);
        return evaluator.run(interpret(evaluator));
    }

    /** The view, in which {@code \!} binds a linear variable, {@code \?} an affine and {@code \} an ordinary one. */
    @Override
    public String toString() {
        return Depth.run(() -> Viewer.show(interpret(new Viewer())));
    }
}
