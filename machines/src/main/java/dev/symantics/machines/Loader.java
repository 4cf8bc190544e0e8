package dev.symantics.machines;

import dev.symantics.Kind;
import dev.symantics.Term;
import dev.symantics.form.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The interpreter that gives a term to the abstract machine. Its context is how many variables are in scope. */
final class Loader extends Translation<Loader> {
    @FunctionalInterface
    private interface Open<A> extends Kind<Loader, A> {
        Expr at(int level);
    }

    private Loader() {}

    static Expr load(Term<?, ?> term) {
        return term.interpret(new Loader(), whole -> expr(whole, 0));
    }

    @Override
    <A> Kind<Loader, A> constant(Constant constant) {
        return closed(new Expr.Val(constant));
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
        return (Open<Function<A, B>>) level ->
                new Expr.Lam(level, expr(body.apply(closed(new Expr.Var(level))), level + 1));
    }

    @Override
    public <A, B> Kind<Loader, B> app(Kind<Loader, Function<A, B>> function, Kind<Loader, A> argument) {
        return (Open<B>) level -> new Expr.App(expr(function, level), expr(argument, level));
    }

    @Override
    public <A> Kind<Loader, A> if_(Kind<Loader, Boolean> test, Kind<Loader, A> yes, Kind<Loader, A> no) {
        return (Open<A>) level -> new Expr.If(expr(test, level), expr(yes, level), expr(no, level));
    }

    @Override
    public <A> Kind<Loader, A> fix(Function<Kind<Loader, A>, Kind<Loader, A>> body) {
        return (Open<A>) level -> new Expr.Fix(level, expr(body.apply(closed(new Expr.Force(level))), level + 1));
    }

    @Override
    Kind<Loader, ?> delay(Kind<Loader, ?> term) {
        return (Open<?>) level -> new Expr.Delay(expr(term, level));
    }

    @Override
    Kind<Loader, ?> bind(Parameter.Binder parameter, Function<List<Kind<Loader, ?>>, Kind<Loader, ?>> body) {
        int count = parameter.variables().size();
        return (Open<?>) level -> {
            List<Kind<Loader, ?>> variables = new ArrayList<>(count);
            for (int x = level; x < level + count; x++) {
                variables.add(closed(parameter.onDemand() ? new Expr.Force(x) : new Expr.Var(x)));
            }
            return new Expr.Bind(level, count, expr(body.apply(variables), level + count));
        };
    }

    /** An expression that is the same at every level. */
    private static <A> Open<A> closed(Expr expr) {
        return level -> expr;
    }

    private static Expr expr(Kind<Loader, ?> kind, int level) {
        return ((Open<?>) kind).at(level);
    }
}
