package dev.symantics.machines;

import dev.symantics.Kind;
import dev.symantics.Term;
import dev.symantics.form.Parameter;
import dev.symantics.internal.Uses;
import dev.symantics.internal.term.ClosedTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The interpreter that gives a term to the abstract machine. Its context is how many variables are in scope. */
final class Loader extends Translation<Loader> {
    @FunctionalInterface
    private interface Open<A> extends Kind<Loader, A> {
        Expr at(int level);
    }

    /** The variables that have been used so far in the body that is being loaded. */
    private Uses uses = Uses.NONE;

    private Loader() {}

    static Expr load(Term<?, ?> term) {
        ClosedTerm<?, ?> closed = ClosedTerm.of(term);
        return closed.walk(() -> expr(closed.<Loader>spliced(new Loader()), 0));
    }

    @Override
    <A> Kind<Loader, A> constant(Constant constant) {
        Expr value = new Expr.Val(constant);
        return (Open<A>) level -> value;
    }

    @Override
    <A> Kind<Loader, A> operate(Operation operation, List<Kind<Loader, ?>> operands) {
        return (Open<A>) level -> {
            Expr[] exprs = new Expr[operands.size()];
            for (int i = 0; i < exprs.length; i++) {
                exprs[i] = expr(operands.get(i), level);
            }
            return new Expr.Operate(operation, List.of(exprs));
        };
    }

    @Override
    public <A, B> Kind<Loader, Function<A, B>> lam(Function<Kind<Loader, A>, Kind<Loader, B>> body) {
        return (Open<Function<A, B>>) level -> enclosed(
                body.apply(variable(level, false)), level, 1, (inside, kept) -> new Expr.Lam(level, inside, kept));
    }

    @Override
    public <A, B> Kind<Loader, B> app(Kind<Loader, Function<A, B>> function, Kind<Loader, A> argument) {
        return (Open<B>) level -> {
            Expr applied = expr(function, level);
            // The closure of a let is gone too soon to be worth trimming.
            return new Expr.App(
                    applied instanceof Expr.Lam let ? new Expr.Lam(level, let.body(), Uses.ANY) : applied,
                    expr(argument, level));
        };
    }

    @Override
    public <A> Kind<Loader, A> if_(Kind<Loader, Boolean> test, Kind<Loader, A> yes, Kind<Loader, A> no) {
        return (Open<A>) level -> new Expr.If(expr(test, level), expr(yes, level), expr(no, level));
    }

    @Override
    public <A> Kind<Loader, A> fix(Function<Kind<Loader, A>, Kind<Loader, A>> body) {
        return (Open<A>) level -> enclosed(
                body.apply(variable(level, true)), level, 1, (inside, kept) -> new Expr.Fix(level, inside, kept));
    }

    @Override
    Kind<Loader, ?> delay(Kind<Loader, ?> term) {
        return (Open<?>) level -> enclosed(term, level, 0, (inside, kept) -> new Expr.Delay(level, inside, kept));
    }

    @Override
    Kind<Loader, ?> bind(Parameter.Binder parameter, Function<List<Kind<Loader, ?>>, Kind<Loader, ?>> body) {
        int count = parameter.variables().size();
        return (Open<?>) level -> {
            List<Kind<Loader, ?>> variables = new ArrayList<>(count);
            for (int x = level; x < level + count; x++) {
                variables.add(variable(x, parameter.onDemand()));
            }
            return enclosed(
                    body.apply(variables), level, count, (inside, kept) -> new Expr.Bind(level, count, inside, kept));
        };
    }

    private <A> Open<A> variable(int x, boolean onDemand) {
        Expr variable = onDemand ? new Expr.Force(x) : new Expr.Var(x);
        Uses itself = Uses.of(x);
        return level -> {
            uses = uses.and(itself);
            return variable;
        };
    }

    /** Loads a body that binds so many variables, and tells {@code make} which outer ones it uses. */
    private Expr enclosed(Kind<Loader, ?> body, int level, int variables, BiFunction<Expr, Uses, Expr> make) {
        Uses outer = uses;
        uses = Uses.NONE;
        Expr inside = expr(body, level + variables);
        Uses kept = uses.outside(level);
        uses = outer.and(kept);
        return make.apply(inside, kept);
    }

    private static Expr expr(Kind<Loader, ?> kind, int level) {
        return ((Open<?>) kind).at(level);
    }
}
