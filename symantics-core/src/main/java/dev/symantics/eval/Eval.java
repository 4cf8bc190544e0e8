package dev.symantics.eval;

import static dev.symantics.eval.Delayed.delayed;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.base.Symantics;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.internal.term.ClosedTerm;
import java.util.List;
import java.util.function.Function;

/**
 * The evaluator. It has no tags and does no dispatch on syntax: a term becomes a Java function from the values of its
 * variables to its own value, and each form's clause runs once, however often the form is evaluated.
 *
 * {@snippet :
 * Eval.run(EXP_SYM.term(s -> s.add(s.lit(8), s.neg(s.lit(3)))));   // 5
 * }
 *
 * <p>A function that comes out is safe to share between threads, and the limits hold for each call of it. A step is one
 * application, one unrolling of a fixed point, or one use of a variable that is not yet a value.
 */
public final class Eval implements Interpreter<Eval>, Symantics<Eval> {
    private final Strategy strategy;
    private final Limits limits;
    private int binders;

    /** The evaluator by value, as an interpreter to hand to another. It is for one thread. */
    public Eval() {
        this(Strategy.BY_VALUE, Limits.DEFAULT);
    }

    /** An evaluator as an interpreter to hand to another. It is for one thread. */
    public Eval(Strategy strategy, Limits limits) {
        this.strategy = strategy;
        this.limits = limits;
    }

    /** The value of a term, by value and left to right. */
    public static <A> A run(Term<?, A> term) {
        return run(term, Limits.DEFAULT);
    }

    public static <A> A run(Term<?, A> term, Limits limits) {
        return run(term, Strategy.BY_VALUE, limits);
    }

    public static <A> A run(Term<?, A> term, Strategy strategy, Limits limits) {
        Eval eval = new Eval(strategy, limits);
        return eval.run(term, eval);
    }

    /** Runs a term under this evaluator, or under an adapter around it. */
    <A> A run(Term<?, A> term, Interpreter<Eval> interpreter) {
        return Run.start(
                delayed(term.interpret(interpreter)),
                limits,
                ClosedTerm.of(term).shape().depth());
    }

    /** The value of a closed term that this evaluator has been run over. */
    public <A> A value(Kind<Eval, A> term) {
        return Run.start(delayed(term), limits, Integer.MAX_VALUE);
    }

    @Override
    public Kind<Eval, Long> lit(long n) {
        return (Delayed.OfInt) env -> n;
    }

    @Override
    public Kind<Eval, Long> neg(Kind<Eval, Long> a) {
        Delayed<Long> x = delayed(a);
        return (Delayed.OfInt) env -> -x.intIn(env);
    }

    @Override
    public Kind<Eval, Long> add(Kind<Eval, Long> a, Kind<Eval, Long> b) {
        Delayed<Long> x = delayed(a);
        Delayed<Long> y = delayed(b);
        return (Delayed.OfInt) env -> x.intIn(env) + y.intIn(env);
    }

    /** The one rule in which the strategies differ. */
    @Override
    public <A, B> Kind<Eval, Function<A, B>> lam(Function<Kind<Eval, A>, Kind<Eval, B>> body) {
        int x = newBinder();
        return new Lambda<>(x, strategy, delayed(body.apply(strategy.variable(x))));
    }

    @Override
    public <A, B> Kind<Eval, B> app(Kind<Eval, Function<A, B>> function, Kind<Eval, A> argument) {
        return new Application<>(delayed(function), delayed(argument));
    }

    /** Any other form evaluates its arguments, and calls its meaning. */
    @Override
    public <A> Kind<Eval, A> node(Form form, List<Argument<Eval>> arguments) {
        return new MeaningCall<>(this, form, arguments, form.meaning()::apply);
    }

    /** For instances: a term in which the variable stands for the whole term again. */
    public <A> Kind<Eval, A> recursive(Function<Kind<Eval, A>, Kind<Eval, A>> body) {
        return new Recursion<>(newBinder(), body);
    }

    int newBinder() {
        return ++binders;
    }
}
