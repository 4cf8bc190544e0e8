package dev.symantics.transforms;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Locating;
import dev.symantics.Origin;
import dev.symantics.Term;
import dev.symantics.base.ExpSym;
import dev.symantics.base.ExpSymForms;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import java.util.List;

/**
 * Associates every sum to the right. What a term becomes depends on whether it is the left child of an addition, so it
 * is represented as a function of that {@link Context}.
 *
 * {@snippet :
 * Flatten.apply(term);   // ((1 + 2) + 3) becomes (1 + (2 + 3))
 * }
 *
 * <p>A negated sum is one summand. To open it, {@linkplain PushNeg push negation} first.
 *
 * @param <R> the witness of the interpreter that receives the result
 */
public final class Flatten<R> implements Locating<Flatten<R>>, ExpSym<Flatten<R>> {
    /**
     * A term with a hole: the paper's {@code LCA e} is {@code [] + e}, and its {@code NonLCA} is the hole alone.
     *
     * @param <R> the witness of the interpreter that receives the result
     * @param <A> the type of the hole
     */
    @FunctionalInterface
    public interface Context<R, A> {
        Kind<R, A> fill(Kind<R, A> summand);
    }

    /**
     * The representation: the paper's {@code Ctx repr -> repr}.
     *
     * @param <R> the witness of the interpreter that receives the result
     * @param <A> the type of the term
     */
    @FunctionalInterface
    public interface Flat<R, A> extends Kind<Flatten<R>, A> {
        Kind<R, A> in(Context<R, A> context);
    }

    private final Interpreter<R> target;
    private final ExpSym<R> exp;

    /** The pass as an interpreter, which hands its result to another with no term in between. */
    public Flatten(Interpreter<R> target) {
        this.target = target;
        this.exp = ExpSymForms.instance(target);
    }

    public static <L extends ExpSym<?>, A> Term<L, A> apply(Term<L, A> term) {
        return apply(term, Limits.DEFAULT);
    }

    public static <L extends ExpSym<?>, A> Term<L, A> apply(Term<L, A> term, Limits limits) {
        return Results.like(term, limits, target -> term.interpret(new Flatten<>(target), Flatten::alone));
    }

    @Override
    public Interpreter<Flatten<R>> at(Origin origin) {
        return new Flatten<>(Locating.at(target, origin));
    }

    @Override
    public Flat<R, Long> lit(long n) {
        return summand(exp.lit(n));
    }

    @Override
    public Flat<R, Long> neg(Kind<Flatten<R>, Long> e) {
        return summand(exp.neg(alone(e)));
    }

    /** {@code C[e1 + e2]} becomes {@code e1 + C[e2]}. */
    @Override
    public Flat<R, Long> add(Kind<Flatten<R>, Long> e1, Kind<Flatten<R>, Long> e2) {
        return context -> in(e1, leftOf(in(e2, context)));
    }

    /** Any other form is one summand, whose arguments are flattened by themselves. */
    @Override
    public <A> Flat<R, A> node(Form form, List<Argument<Flatten<R>>> arguments) {
        return summand(form.call(target, Argument.map(arguments, Flatten::alone, Flatten::summand)));
    }

    /** For instances: the interpreter that receives the result. */
    public Interpreter<R> target() {
        return target;
    }

    /** For instances: what a term becomes in a context. */
    public static <R, A> Kind<R, A> in(Kind<Flatten<R>, A> term, Context<R, A> context) {
        return ((Flat<R, A>) term).in(context);
    }

    /** What a term becomes when nothing is added to it. */
    public static <R, A> Kind<R, A> alone(Kind<Flatten<R>, A> term) {
        return in(term, hole -> hole);
    }

    /** For instances: a finished term, which is not taken apart. */
    public static <R, A> Flat<R, A> summand(Kind<R, A> term) {
        return context -> context.fill(term);
    }

    private Context<R, Long> leftOf(Kind<R, Long> rest) {
        return hole -> exp.add(hole, rest);
    }
}
