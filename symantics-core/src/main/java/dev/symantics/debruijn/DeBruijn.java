package dev.symantics.debruijn;

import static dev.symantics.base.SymanticsLang.SYMANTICS;

import dev.symantics.Any;
import dev.symantics.Depth;
import dev.symantics.Kind2;
import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.base.Symantics;
import dev.symantics.view.View;
import io.vavr.collection.List;
import java.util.function.Function;

/**
 * A closed term with de Bruijn indices. It is immutable and safe to share. An open term cannot be one, so evaluating an
 * open term does not compile.
 *
 * {@snippet :
 * var twice = DeBruijn.of(d -> d.lam(d.add(d.z(), d.z())));
 * twice.eval().apply(21L); // 42
 * twice.toString();        // (\x0 -> (x0 + x0))
 * }
 *
 * @param <A> the type of the term
 */
public final class DeBruijn<A> {
    private final Function<DeBruijnSym<Any>, Kind2<Any, Empty, A>> term;

    private DeBruijn(Function<DeBruijnSym<Any>, Kind2<Any, Empty, A>> term) {
        this.term = term;
    }

    /** The term that a function builds. The function runs once for each interpreter, and should have no effects. */
    public static <A> DeBruijn<A> of(Function<DeBruijnSym<Any>, Kind2<Any, Empty, A>> term) {
        return new DeBruijn<>(term);
    }

    /** A named term, with an index in the place of each variable. */
    public static <A> DeBruijn<A> fromNamed(Term<? super Symantics<?>, A> named) {
        return of(d -> SYMANTICS.interpret(named, new FromNamed<>(d), term -> FromNamed.index(term, 0)));
    }

    /** This term with named variables, which opens it to every interpreter and pass of the library. */
    public Term<Symantics<?>, A> toNamed() {
        return SYMANTICS.term(s -> ToNamed.name(apply(new ToNamed<>(s)), List.empty()));
    }

    /** This term under an interpreter of your own. */
    public <R> Kind2<R, Empty, A> interpret(DeBruijnSym<R> interpreter) {
        return Depth.run(() -> apply(interpreter));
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
        return Evaluator.eval(Depth.attempt(() -> apply(new Evaluator())), limits);
    }

    /** The paper's view, which names each variable by the depth of its binder. */
    @Override
    public String toString() {
        return View.show(toNamed());
    }

    @SuppressWarnings("unchecked") // Nothing belongs to the witness Any, so a term written at it works at every R.
    private <R> Kind2<R, Empty, A> apply(DeBruijnSym<R> interpreter) {
        return (Kind2<R, Empty, A>) term.apply((DeBruijnSym<Any>) interpreter);
    }
}
