package dev.symantics.duplicate;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Locating;
import dev.symantics.Origin;
import dev.symantics.base.ExpSym;
import dev.symantics.base.ExpSymForms;
import dev.symantics.base.LamSym;
import dev.symantics.base.LamSymForms;
import dev.symantics.base.Symantics;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.form.Stated;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The paper's duplicating interpreter: one term becomes a pair of terms, each for its own interpreter.
 *
 * {@snippet :
 * Eval eval = new Eval();
 * term.interpret(new Duplicate<>(eval, new View()),
 *         both -> View.text(Duplicate.second(both)) + " = " + eval.value(Duplicate.first(both)));
 * }
 *
 * <p>Each half of a pair is made when it is asked for. Under a binder only one half of the variable exists, so only that
 * half of the body is made, and the work stays linear. A strict pair would double it at each {@code lam}.
 *
 * @param <R> the witness of the first interpreter
 * @param <S> the witness of the second
 */
public final class Duplicate<R, S> implements Locating<Duplicate<R, S>>, Symantics<Duplicate<R, S>> {
    private final Interpreter<R> left;
    private final Interpreter<S> right;
    private final ExpSym<R> exp1;
    private final ExpSym<S> exp2;
    private final LamSym<R> lam1;
    private final LamSym<S> lam2;

    public Duplicate(Interpreter<R> first, Interpreter<S> second) {
        this.left = first;
        this.right = second;
        this.exp1 = ExpSymForms.instance(first);
        this.exp2 = ExpSymForms.instance(second);
        this.lam1 = LamSymForms.instance(first);
        this.lam2 = LamSymForms.instance(second);
    }

    public Interpreter<R> firstInterpreter() {
        return left;
    }

    public Interpreter<S> secondInterpreter() {
        return right;
    }

    @Override
    public Interpreter<Duplicate<R, S>> at(Origin origin) {
        return new Duplicate<>(Locating.at(left, origin), Locating.at(right, origin));
    }

    @Override
    public Kind<Duplicate<R, S>, Long> lit(long n) {
        return pair(() -> exp1.lit(n), () -> exp2.lit(n));
    }

    @Override
    public Kind<Duplicate<R, S>, Long> neg(Kind<Duplicate<R, S>, Long> a) {
        return pair(() -> exp1.neg(first(a)), () -> exp2.neg(second(a)));
    }

    @Override
    public Kind<Duplicate<R, S>, Long> add(Kind<Duplicate<R, S>, Long> a, Kind<Duplicate<R, S>, Long> b) {
        return pair(() -> exp1.add(first(a), first(b)), () -> exp2.add(second(a), second(b)));
    }

    @Override
    public <A, B> Kind<Duplicate<R, S>, Function<A, B>> lam(
            Function<Kind<Duplicate<R, S>, A>, Kind<Duplicate<R, S>, B>> body) {
        return pair(() -> lam1.lam(firstOf(body)), () -> lam2.lam(secondOf(body)));
    }

    @Override
    public <A, B> Kind<Duplicate<R, S>, B> app(
            Kind<Duplicate<R, S>, Function<A, B>> f, Kind<Duplicate<R, S>, A> argument) {
        return pair(() -> lam1.app(first(f), first(argument)), () -> lam2.app(second(f), second(argument)));
    }

    @Override
    public <A> Kind<Duplicate<R, S>, A> node(Form form, List<Argument<Duplicate<R, S>>> arguments) {
        return pair(
                () -> form.call(left, Argument.map(arguments, Duplicate::first, Duplicate::onlyFirst)),
                () -> form.call(right, Argument.map(arguments, Duplicate::second, Duplicate::onlySecond)));
    }

    /** For instances: a pair whose halves are made on demand, at most once. */
    public static <R, S, A> Kind<Duplicate<R, S>, A> pair(Supplier<Kind<R, A>> first, Supplier<Kind<S, A>> second) {
        return new Pair<>(new Half<>(first), new Half<>(second));
    }

    public static <R, S, A> Kind<R, A> first(Kind<Duplicate<R, S>, A> pair) {
        return narrow(pair).first.get();
    }

    public static <R, S, A> Kind<S, A> second(Kind<Duplicate<R, S>, A> pair) {
        return narrow(pair).second.get();
    }

    /** For instances: the first half of a binder's body. */
    public static <R, S, A, B> Function<Kind<R, A>, Kind<R, B>> firstOf(
            Function<Kind<Duplicate<R, S>, A>, Kind<Duplicate<R, S>, B>> body) {
        return Stated.like(body, x -> first(body.apply(onlyFirst(x))));
    }

    /** For instances: the second half of a binder's body. */
    public static <R, S, A, B> Function<Kind<S, A>, Kind<S, B>> secondOf(
            Function<Kind<Duplicate<R, S>, A>, Kind<Duplicate<R, S>, B>> body) {
        return Stated.like(body, x -> second(body.apply(onlySecond(x))));
    }

    private static <R, S, A> Kind<Duplicate<R, S>, A> onlyFirst(Kind<R, A> variable) {
        return pair(() -> variable, Duplicate::absent);
    }

    private static <R, S, A> Kind<Duplicate<R, S>, A> onlySecond(Kind<S, A> variable) {
        return pair(Duplicate::absent, () -> variable);
    }

    private static <T, A> Kind<T, A> absent() {
        throw new IllegalStateException("an instance asked for the other half of a variable");
    }

    private static <R, S, A> Pair<R, S, A> narrow(Kind<Duplicate<R, S>, A> kind) {
        return (Pair<R, S, A>) kind;
    }

    private record Pair<R, S, A>(Half<R, A> first, Half<S, A> second) implements Kind<Duplicate<R, S>, A> {}

    private static final class Half<T, A> {
        private final Supplier<Kind<T, A>> make;
        private @Nullable Kind<T, A> made;

        Half(Supplier<Kind<T, A>> make) {
            this.make = make;
        }

        Kind<T, A> get() {
            if (made == null) {
                made = make.get();
            }
            return made;
        }
    }
}
