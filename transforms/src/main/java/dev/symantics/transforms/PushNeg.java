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
 * Pushes negation down as far as it goes, and cancels it where it is double. What a term becomes depends on whether it
 * is under a negation, so it is represented as a function of that {@link Context}.
 *
 * {@snippet :
 * PushNeg.apply(term);   // (8 + (-(1 + 2))) becomes (8 + ((-1) + (-2)))
 * }
 *
 * @param <R> the witness of the interpreter that receives the result
 */
public final class PushNeg<R> implements Locating<PushNeg<R>>, ExpSym<PushNeg<R>> {
    /**
     * Where a term of type {@code A} stands. Only an integer can stand under a negation.
     *
     * @param <A> the type of the term
     */
    public sealed interface Context<A> {}

    /**
     * Under an even number of negations.
     *
     * @param <A> the type of the term
     */
    public record Pos<A>() implements Context<A> {}

    /** Under an odd number of negations. */
    public record Neg() implements Context<Long> {}

    /**
     * The representation: the paper's {@code Ctx -> repr}.
     *
     * @param <R> the witness of the interpreter that receives the result
     * @param <A> the type of the term
     */
    @FunctionalInterface
    public interface Pushed<R, A> extends Kind<PushNeg<R>, A> {
        Kind<R, A> in(Context<A> context);
    }

    private final Interpreter<R> target;
    private final ExpSym<R> exp;

    /** The pass as an interpreter, which hands its result to another with no term in between. */
    public PushNeg(Interpreter<R> target) {
        this.target = target;
        this.exp = ExpSymForms.instance(target);
    }

    public static <L extends ExpSym<?>, A> Term<L, A> apply(Term<L, A> term) {
        return apply(term, Limits.DEFAULT);
    }

    public static <L extends ExpSym<?>, A> Term<L, A> apply(Term<L, A> term, Limits limits) {
        return Results.like(term, limits, target -> term.interpret(new PushNeg<>(target), PushNeg::positive));
    }

    @Override
    public Interpreter<PushNeg<R>> at(Origin origin) {
        return new PushNeg<>(Locating.at(target, origin));
    }

    @Override
    public Pushed<R, Long> lit(long n) {
        return opaque(exp.lit(n));
    }

    @Override
    public Pushed<R, Long> neg(Kind<PushNeg<R>, Long> e) {
        return context -> in(e, context instanceof Neg ? new Pos<>() : new Neg());
    }

    @Override
    public Pushed<R, Long> add(Kind<PushNeg<R>, Long> e1, Kind<PushNeg<R>, Long> e2) {
        return context -> exp.add(in(e1, context), in(e2, context));
    }

    /** Negation stops at any other form, and starts afresh in its arguments. */
    @Override
    public <A> Pushed<R, A> node(Form form, List<Argument<PushNeg<R>>> arguments) {
        return opaque(form.call(target, Argument.map(arguments, PushNeg::positive, this::opaque)));
    }

    /** For instances: the interpreter that receives the result. */
    public Interpreter<R> target() {
        return target;
    }

    /** For instances: what a term becomes in a context. */
    public static <R, A> Kind<R, A> in(Kind<PushNeg<R>, A> term, Context<A> context) {
        return ((Pushed<R, A>) term).in(context);
    }

    /** What a term becomes under no negation. */
    public static <R, A> Kind<R, A> positive(Kind<PushNeg<R>, A> term) {
        return in(term, new Pos<>());
    }

    /** For instances: a finished term, which a negation stays outside of. */
    @SuppressWarnings("unchecked") // Neg is a Context<Long> only, so where it is found A is Long; javac cannot see that
    public <A> Pushed<R, A> opaque(Kind<R, A> term) {
        return context -> context instanceof Pos<A> ? term : (Kind<R, A>) exp.neg((Kind<R, Long>) term);
    }
}
