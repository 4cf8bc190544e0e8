package dev.symantics.transforms;

import static dev.symantics.transforms.Partial.evaluate;

import dev.symantics.Depth;
import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Locating;
import dev.symantics.Origin;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.base.ExpSym;
import dev.symantics.base.ExpSymForms;
import dev.symantics.base.LamSymForms;
import dev.symantics.base.Symantics;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.internal.Steps;
import dev.symantics.transforms.Partial.Known;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Partial evaluation: does now what is known now. It folds pure forms on known arguments, takes known branches, inlines
 * known functions, and unfolds a recursive function if one of its arguments is known.
 *
 * {@snippet :
 * PartialEval.apply(term);   // \x -> power x 3 becomes \x -> x * (x * x)
 * }
 *
 * <p>It always ends: a call that cannot be unfolded to its end within the budget stays a call. Work that is left runs as
 * often as before and in the same order, under a {@code let} where it needs one. A form that would fail is left too.
 * So is one whose meaning {@linkplain Limits#charge charges} more than is left of the step limit, or of ten million steps.
 * The pass needs no form that the term does not have.
 */
public final class PartialEval implements Locating<PartialEval>, Symantics<PartialEval> {
    private static final long BASE_BUDGET = 200_000;

    /** More steps than one walk over a term takes for each of its forms. */
    private static final long STEPS_PER_FORM = 16;

    private static final long MAX_DEFAULT_BUDGET = 4_000_000;

    /** What folded meanings may {@linkplain Limits#charge charge} together, if the step limit is no lower. */
    private static final long MAX_CHARGES = 10_000_000;

    private final Budget budget;
    private final BlockBuilder blocks;
    private final Closures closures;
    private final LiteralForms literals;
    private final Origin origin;
    private final ExpSym<PartialEval> exp = ExpSymForms.instance(total());

    private PartialEval(Term<?, ?> term, Budget budget) {
        this.budget = budget;
        this.blocks = new BlockBuilder(budget);
        this.closures = new Closures(blocks, budget);
        this.literals = new LiteralForms(term.language());
        this.origin = Origin.NOWHERE;
    }

    private PartialEval(PartialEval pass, Origin origin) {
        this.budget = pass.budget;
        this.blocks = pass.blocks;
        this.closures = pass.closures;
        this.literals = pass.literals;
        this.origin = origin;
    }

    public static <L, A> Term<L, A> apply(Term<L, A> term) {
        return apply(term, Limits.DEFAULT);
    }

    /** With a budget of 200,000 steps and 16 more for each form of the term, but at most 4,000,000. */
    public static <L, A> Term<L, A> apply(Term<L, A> term, Limits limits) {
        return apply(term, limits, Math.min(BASE_BUDGET + STEPS_PER_FORM * term.size(), MAX_DEFAULT_BUDGET));
    }

    /**
     * With a budget of your own. A form takes a few steps, or some thirty if it is left in the result, and one call may take half of what remains.
     * With no steps at all, forms are still folded and each {@code let} is resolved.
     */
    public static <L, A> Term<L, A> apply(Term<L, A> term, Limits limits, long steps) {
        if (steps < 0) {
            throw new IllegalArgumentException("the budget is negative: " + steps);
        }
        return Depth.run(() -> {
            try {
                return run(term, limits, new Budget(steps, Math.max(steps, STEPS_PER_FORM * term.size())));
            } catch (Budget.Exhausted e) {
                return run(term, limits, new Budget(0, Long.MAX_VALUE));
            } catch (SymanticsException e) {
                if (!e.problem().equals(limits.tooManyForms())) {
                    throw e;
                }
                return run(term, limits, new Budget(0, Long.MAX_VALUE));
            }
        });
    }

    private static <L, A> Term<L, A> run(Term<L, A> term, Limits limits, Budget budget) {
        return Results.like(term, limits, target -> {
            PartialEval pass = new PartialEval(term, budget);
            Steps charges = new Steps(limits.withMaxSteps(Math.min(limits.maxSteps(), MAX_CHARGES)));
            return charges.charging(() -> pass.blocks.inNewBlock(term.interpret(pass)))
                    .block()
                    .finish(target);
        });
    }

    @Override
    public Interpreter<PartialEval> at(Origin origin) {
        return new PartialEval(this, origin);
    }

    @Override
    public Kind<PartialEval, Long> lit(long n) {
        return exp.lit(n);
    }

    @Override
    public Kind<PartialEval, Long> neg(Kind<PartialEval, Long> a) {
        return exp.neg(a);
    }

    @Override
    public Kind<PartialEval, Long> add(Kind<PartialEval, Long> a, Kind<PartialEval, Long> b) {
        return inspect(a, x -> inspect(b, y -> is(x, 0L) ? y : is(y, 0L) ? x : exp.add(x, y)));
    }

    @Override
    public <A, B> Kind<PartialEval, Function<A, B>> lam(Function<Kind<PartialEval, A>, Kind<PartialEval, B>> body) {
        budget.spend(1);
        return closures.lambda(binder(body));
    }

    @Override
    public <A, B> Kind<PartialEval, B> app(Kind<PartialEval, Function<A, B>> function, Kind<PartialEval, A> argument) {
        return later(1, () -> closures.call(evaluate(function), evaluate(argument)));
    }

    /** Any other form is folded if it is pure and all that it asks for is known. If it stays, it may fail. */
    @Override
    public <A> Kind<PartialEval, A> node(Form form, List<Argument<PartialEval>> arguments) {
        return folding(form, arguments, false);
    }

    /** For instances: the uniform rule alone, for the cases in which an instance has nothing better. */
    public Interpreter<PartialEval> uniform() {
        return rule(false);
    }

    /** For instances: the rule for strict forms that are pure and cannot fail, which are dropped if they are unused. */
    public Interpreter<PartialEval> total() {
        return rule(true);
    }

    /** For instances: evaluates a term once, and goes on with its result, which may be used freely and looked at. */
    public <A, B> Kind<PartialEval, B> inspect(
            Kind<PartialEval, A> term, Function<Kind<PartialEval, A>, Kind<PartialEval, B>> rest) {
        return later(1, () -> evaluate(rest.apply(Closures.named(evaluate(term)))));
    }

    /** For instances: the value of a result that {@link #inspect} has given, if it is known. */
    public static <A> Optional<A> known(Kind<PartialEval, A> result) {
        return result instanceof Known<A> known ? Optional.of(known.value()) : Optional.empty();
    }

    /** For instances: whether such a result is known to be this value. */
    public static <A> boolean is(Kind<PartialEval, A> result, A value) {
        return result instanceof Known<A> known && known.value().equals(value);
    }

    /** For instances: a form with one binder, whose variable stands for the whole term again. */
    public <A> Kind<PartialEval, A> recursive(Form fix, Function<Kind<PartialEval, A>, Kind<PartialEval, A>> body) {
        return later(1, () -> closures.fixedPoint(fix, binder(body)));
    }

    private Interpreter<PartialEval> rule(boolean total) {
        return new Interpreter<>() {
            @Override
            public <A> Kind<PartialEval, A> node(Form form, List<Argument<PartialEval>> arguments) {
                return folding(form, arguments, total);
            }
        };
    }

    private <A> Kind<PartialEval, A> folding(Form form, List<Argument<PartialEval>> arguments, boolean total) {
        int steps = 1;
        for (Argument<PartialEval> argument : arguments) {
            steps += argument instanceof Argument.Many<PartialEval> many
                    ? many.terms().size()
                    : 0;
        }
        return later(steps, () -> new Folding(form, origin, blocks, literals).of(arguments, total));
    }

    /**
     * Delays the evaluation of a form. Steps are charged both now and then: unfolding may build a form many times and
     * never evaluate it, or build it once and evaluate it many times.
     */
    private <A> Partial<A> later(int steps, Supplier<Partial.Value<A>> work) {
        budget.spend(steps);
        return () -> {
            budget.spend(steps);
            return work.get();
        };
    }

    /**
     * Wraps the body of a lambda as an {@link Argument.Binder}, which knows the stated type of its variable. Only a
     * uniform rule is given one, so this passes the body through a rule that just records its arguments.
     */
    private static <A, B> Argument.Binder<PartialEval> binder(
            Function<Kind<PartialEval, A>, Kind<PartialEval, B>> body) {
        record Recorded<T>(Form form, List<Argument<PartialEval>> arguments) implements Kind<PartialEval, T> {}
        Interpreter<PartialEval> recording = Recorded::new;
        return (Argument.Binder<PartialEval>)
                ((Recorded<?>) LamSymForms.instance(recording).lam(body)).arguments.getFirst();
    }
}
