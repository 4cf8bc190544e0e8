package dev.symantics.eval;

import static dev.symantics.eval.Delayed.delayed;

import dev.symantics.Kind;
import dev.symantics.form.Argument;
import dev.symantics.form.Denotation;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The evaluator's uniform rule: makes what a meaning takes from each argument, left to right, and calls it. */
final class MeaningCall<A> implements Delayed<A> {
    private final List<Delayed<?>> values = new ArrayList<>();
    private final Function<Object[], Object> meaning;

    MeaningCall(Eval eval, Form form, List<Argument<Eval>> arguments, Function<Object[], Object> meaning) {
        this.meaning = meaning;
        for (int i = 0; i < arguments.size(); i++) {
            Parameter parameter = form.parameters().get(i);
            values.add(
                    switch (arguments.get(i)) {
                        case Argument.Literal<Eval>(Object value) -> env -> value;
                        case Argument.Single<Eval>(Kind<Eval, ?> term) ->
                            ((Parameter.Single) parameter).onDemand() ? supplier(delayed(term)) : delayed(term);
                        case Argument.Many<Eval>(List<Kind<Eval, ?>> terms) -> list(terms);
                        case Argument.Binder<Eval> binder -> function(eval, (Parameter.Binder) parameter, binder);
                    });
        }
    }

    @Override
    @SuppressWarnings("unchecked") // the processor has checked that the meaning returns the form's type
    public A in(Env env) {
        Object[] arguments = new Object[values.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = values.get(i).in(env);
        }
        return (A) env.run.callOut(() -> meaning.apply(arguments));
    }

    private static Delayed<Supplier<?>> supplier(Delayed<?> term) {
        return env -> () -> {
            Run run = env.run.resumed();
            return run.enter(term, env.during(run));
        };
    }

    private static Delayed<List<?>> list(List<Kind<Eval, ?>> terms) {
        return env -> {
            List<Object> values = new ArrayList<>(terms.size());
            for (Kind<Eval, ?> term : terms) {
                values.add(delayed(term).in(env));
            }
            return Collections.unmodifiableList(values);
        };
    }

    private static Delayed<Object> function(Eval eval, Parameter.Binder parameter, Argument.Binder<Eval> binder) {
        int[] binders = new int[parameter.variables().size()];
        List<Kind<Eval, ?>> variables = new ArrayList<>();
        for (int i = 0; i < binders.length; i++) {
            int x = eval.newBinder();
            binders[i] = x;
            Delayed<?> onDemand = env -> env.run.callOut(env.<Supplier<?>>get(x));
            variables.add(parameter.onDemand() ? onDemand : new Variable<>(x));
        }
        Delayed<?> body = delayed(binder.body().apply(variables));
        return env -> Denotation.function(binders.length, values -> {
            Run run = env.run.resumed();
            Env inner = env;
            for (int i = 0; i < binders.length; i++) {
                inner = inner.with(binders[i], values.get(i), run);
            }
            return run.enter(body, inner);
        });
    }
}
