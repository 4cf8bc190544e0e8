package dev.symantics.tdpe;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Locating;
import dev.symantics.Origin;
import dev.symantics.Term;
import dev.symantics.base.LamSym;
import dev.symantics.base.LamSymForms;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.form.Stated;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Normalization by evaluation: the interpreter that applies every lambda that it can.
 *
 * <p>In {@code \y -> (\x -> x + x) y}, each lambda becomes a Java function. To turn the outer one back into a term, it
 * is called on a fresh variable. That calls the inner one, so Java does the substitution and no variable is ever
 * captured. The sum cannot be reduced, so it is built in the target interpreter. The result is {@code \y -> y + y}.
 *
 * @param <R> the witness of the target
 */
final class Nbe<R> implements Locating<Nbe<R>>, LamSym<Nbe<R>> {
    /** What a term evaluates to. */
    private sealed interface Value<R, A> {
        Kind<R, A> reify(Nbe<R> nbe);
    }

    /** A term that no reduction will change. */
    private record Residual<R, A>(Kind<R, A> term) implements Value<R, A> {
        @Override
        public Kind<R, A> reify(Nbe<R> nbe) {
            return term;
        }
    }

    /** A {@code lam}, which is read back by applying it to a variable. */
    private record Static<R, A, B>(LamSym<R> functions, Function<Kind<Nbe<R>, A>, Kind<Nbe<R>, B>> body)
            implements Value<R, Function<A, B>> {
        @Override
        public Kind<R, Function<A, B>> reify(Nbe<R> nbe) {
            return functions.lam(Stated.like(body, x -> nbe.reify(body.apply(nbe.reflect(x)))));
        }
    }

    private final Interpreter<R> target;
    private final LamSym<R> functions;
    private final Effort effort;

    private Nbe(Interpreter<R> target, Effort effort) {
        this.target = target;
        this.functions = LamSymForms.instance(target);
        this.effort = effort;
    }

    /** The beta-normal form of a term. It is for use within {@link Lang#build}, which sees to the stack. */
    static <R, A> Kind<R, A> reduce(Term<?, A> term, Interpreter<R> target, Limits limits) {
        Nbe<R> nbe = new Nbe<>(target, new Effort(limits, term.size()));
        return term.interpret(nbe, nbe::reify);
    }

    @Override
    public Interpreter<Nbe<R>> at(Origin origin) {
        return new Nbe<>(Locating.at(target, origin), effort);
    }

    @Override
    public <A, B> Kind<Nbe<R>, Function<A, B>> lam(Function<Kind<Nbe<R>, A>, Kind<Nbe<R>, B>> body) {
        effort.visit(1);
        return new Need<>(new Static<>(functions, body));
    }

    @Override
    public <A, B> Kind<Nbe<R>, B> app(Kind<Nbe<R>, Function<A, B>> function, Kind<Nbe<R>, A> argument) {
        effort.visit(2);
        return new Need<>(() -> switch (force(function)) {
            case Static<R, A, B> known -> {
                effort.reduce();
                yield force(known.body.apply(argument));
            }
            case Residual<R, Function<A, B>> unknown -> new Residual<>(functions.app(unknown.term, reify(argument)));
        });
    }

    /** Any other form stays, around the normal forms of its parts. */
    @Override
    public <A> Kind<Nbe<R>, A> node(Form form, List<Argument<Nbe<R>>> arguments) {
        for (Argument<Nbe<R>> argument : arguments) {
            effort.visit(
                    argument instanceof Argument.Many<Nbe<R>> many
                            ? many.terms().size()
                            : 1);
        }
        return new Need<>(() -> new Residual<>(form.call(target, Argument.map(arguments, this::reify, this::reflect))));
    }

    private <A> Kind<R, A> reify(Kind<Nbe<R>, A> term) {
        return force(term).reify(this);
    }

    private <A> Kind<Nbe<R>, A> reflect(Kind<R, A> term) {
        return new Need<>(new Residual<>(term));
    }

    private <A> Value<R, A> force(Kind<Nbe<R>, A> term) {
        Need<R, A> need = (Need<R, A>) term;
        if (need.value == null) {
            Supplier<Value<R, A>> work = Objects.requireNonNull(need.work);
            need.work = null;
            effort.descend();
            need.value = work.get();
            effort.ascend();
        }
        return need.value;
    }

    /** The {@code repr}: a value by need, so that an argument is reduced once, and only if the result has it. */
    private static final class Need<R, A> implements Kind<Nbe<R>, A> {
        private @Nullable Supplier<Value<R, A>> work;
        private @Nullable Value<R, A> value;

        Need(Supplier<Value<R, A>> work) {
            this.work = work;
        }

        Need(Value<R, A> value) {
            this.value = value;
        }
    }
}
