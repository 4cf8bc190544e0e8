package dev.symantics.machines;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Locating;
import dev.symantics.Origin;
import dev.symantics.base.Symantics;
import dev.symantics.boolfix.BoolSym;
import dev.symantics.boolfix.FixSym;
import dev.symantics.boolfix.LogicSym;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.internal.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * What the two engines make of the syntax alike. Functions, {@code if} and {@code fix} steer, so each engine has its own
 * rule for them. Every other form puts its operands on the stack and does an {@link Operation}.
 *
 * @param <R> the witness of the engine's interpreter
 */
abstract class Translation<R> implements Locating<R>, Symantics<R>, BoolSym<R>, LogicSym<R>, FixSym<R> {
    abstract <A> Kind<R, A> constant(Constant constant);

    /** Evaluates the operands from left to right, and then does the operation. */
    abstract <A> Kind<R, A> operate(Operation operation, List<Kind<R, ?>> operands);

    /** The {@code Supplier} that a meaning takes for an argument on demand. */
    abstract Kind<R, ?> delay(Kind<R, ?> term);

    /** The Java function that a meaning takes for a binder. */
    abstract Kind<R, ?> bind(Parameter.Binder parameter, Function<List<Kind<R, ?>>, Kind<R, ?>> body);

    @Override
    public final Kind<R, Long> lit(long n) {
        return constant(new Constant(n, null));
    }

    @Override
    public final Kind<R, Long> neg(Kind<R, Long> a) {
        return operate(Operator.NEG, List.of(a));
    }

    @Override
    public final Kind<R, Long> add(Kind<R, Long> a, Kind<R, Long> b) {
        return operate(Operator.ADD, List.of(a, b));
    }

    @Override
    public final Kind<R, Boolean> bool(boolean b) {
        return constant(new Constant(b, null));
    }

    @Override
    public final Kind<R, Boolean> leq(Kind<R, Long> a, Kind<R, Long> b) {
        return operate(Operator.LEQ, List.of(a, b));
    }

    @Override
    public final Kind<R, Boolean> lt(Kind<R, Long> a, Kind<R, Long> b) {
        return operate(Operator.LT, List.of(a, b));
    }

    @Override
    public final Kind<R, Boolean> geq(Kind<R, Long> a, Kind<R, Long> b) {
        return operate(Operator.GEQ, List.of(a, b));
    }

    @Override
    public final Kind<R, Boolean> gt(Kind<R, Long> a, Kind<R, Long> b) {
        return operate(Operator.GT, List.of(a, b));
    }

    @Override
    public final Kind<R, Boolean> eq(Kind<R, Long> a, Kind<R, Long> b) {
        return operate(Operator.EQ, List.of(a, b));
    }

    @Override
    public final Kind<R, Boolean> neq(Kind<R, Long> a, Kind<R, Long> b) {
        return operate(Operator.NEQ, List.of(a, b));
    }

    @Override
    public final Kind<R, Boolean> not(Kind<R, Boolean> a) {
        return operate(Operator.NOT, List.of(a));
    }

    @Override
    public final Kind<R, Boolean> and(Kind<R, Boolean> a, Kind<R, Boolean> b) {
        return if_(a, b, bool(false));
    }

    @Override
    public final Kind<R, Boolean> or(Kind<R, Boolean> a, Kind<R, Boolean> b) {
        return if_(a, bool(true), b);
    }

    @Override
    public final <A> Kind<R, A> node(Form form, List<Argument<R>> arguments) {
        return meaning(new Site(form, Origin.NOWHERE), arguments);
    }

    /** The forms above cannot fail, so only the others need their origin. */
    @Override
    public final Interpreter<R> at(Origin origin) {
        return new Interpreter<>() {
            @Override
            public <A> Kind<R, A> node(Form form, List<Argument<R>> arguments) {
                return form.syntax().isInstance(Translation.this)
                        ? form.call(Translation.this, arguments)
                        : meaning(new Site(form, origin), arguments);
            }
        };
    }

    /** Any other form puts on the stack what its meaning takes, and calls it. */
    private <A> Kind<R, A> meaning(Site site, List<Argument<R>> arguments) {
        List<Kind<R, ?>> operands = new ArrayList<>(arguments.size());
        for (int i = 0; i < arguments.size(); i++) {
            operands.add(operand(site.form().parameters().get(i), arguments.get(i)));
        }
        return operate(new Operation.Meaning(site), operands);
    }

    private Kind<R, ?> operand(Parameter parameter, Argument<R> argument) {
        return switch (argument) {
            case Argument.Literal<R>(Object value) ->
                constant(new Constant(value, ((Parameter.Literal) parameter).codec()));
            case Argument.Single<R>(Kind<R, ?> term) -> ((Parameter.Single) parameter).onDemand() ? delay(term) : term;
            case Argument.Many<R>(List<Kind<R, ?>> terms) -> operate(new Operation.Gather(terms.size()), terms);
            case Argument.Binder<R> binder -> bind((Parameter.Binder) parameter, binder.body());
        };
    }
}
