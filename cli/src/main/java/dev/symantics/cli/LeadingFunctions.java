package dev.symantics.cli;

import dev.symantics.Any;
import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Locating;
import dev.symantics.Origin;
import dev.symantics.Term;
import dev.symantics.base.LamSymForms;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The functions that a term starts with, which is how a rule takes its inputs. For {@code \buyer -> \order -> order.paid}
 * they have the variables {@code buyer}, which is unused, and {@code order}. Without the first, the term is {@code \order ->
 * order.paid}, and can run with no value for {@code buyer}.
 */
final class LeadingFunctions {
    private LeadingFunctions() {}

    /** The variable of one function. Its name is empty if the term does not have its author's names. */
    static final class Variable implements Kind<Survey, Object> {
        final String name;
        private boolean used;

        private Variable(String name) {
            this.name = name;
        }

        boolean isUsed() {
            return used;
        }
    }

    /** The variables, outermost first. */
    static List<Variable> of(Term<?, ?> term) {
        List<Variable> variables = new ArrayList<>();
        for (Kind<Survey, ?> part = term.interpret(new Survey(Origin.NOWHERE));
                part instanceof Lambda<?> lambda;
                part = lambda.body) {
            variables.add(lambda.variable);
        }
        return variables;
    }

    /** A term without the leading functions at some positions, whose variables must be unused. */
    static <L> Term<L, ?> without(Term<L, ?> term, Set<Integer> positions, Limits limits) {
        return term.language()
                .build(limits, target -> term.interpret(new Dropping(target, positions, new AtomicInteger())));
    }

    private record Lambda<A>(Variable variable, Kind<Survey, ?> body) implements Kind<Survey, A> {}

    private record Other<A>() implements Kind<Survey, A> {}

    /** Tells functions from other forms, and marks each variable that stands anywhere. */
    record Survey(Origin origin) implements Locating<Survey> {
        @Override
        public Interpreter<Survey> at(Origin other) {
            return new Survey(other);
        }

        @Override
        public <A> Kind<Survey, A> node(Form form, List<Argument<Survey>> arguments) {
            if (form.equals(LamSymForms.LAM) && arguments.getFirst() instanceof Argument.Binder<Survey> binder) {
                Variable variable =
                        new Variable(origin.names(0).stream().findFirst().orElse(""));
                return new Lambda<>(variable, marked(binder.body().apply(List.of(variable))));
            }
            for (Argument<Survey> argument : arguments) {
                switch (argument) {
                    case Argument.Literal<Survey> ignored -> {}
                    case Argument.Single<Survey> single -> marked(single.term());
                    case Argument.Many<Survey> many -> many.terms().forEach(Survey::marked);
                    case Argument.Binder<Survey> binder ->
                        marked(binder.body()
                                .apply(Collections.nCopies(binder.variables().size(), new Other<>())));
                }
            }
            return new Other<>();
        }

        private static Kind<Survey, ?> marked(Kind<Survey, ?> term) {
            if (term instanceof Variable variable) {
                variable.used = true;
            }
            return term;
        }
    }

    /**
     * Copies a term. A function's body is interpreted only when it is asked for, so the leading functions are the first
     * forms that arrive here, and counting the forms tells their positions.
     */
    private record Dropping(Interpreter<Any> target, Set<Integer> positions, AtomicInteger count)
            implements Locating<Any> {
        @Override
        public Interpreter<Any> at(Origin origin) {
            return new Dropping(Locating.at(target, origin), positions, count);
        }

        @Override
        @SuppressWarnings("unchecked") // the term that is built has a type of its own, which is inferred again
        public <A> Kind<Any, A> node(Form form, List<Argument<Any>> arguments) {
            return positions.contains(count.getAndIncrement())
                            && arguments.getFirst() instanceof Argument.Binder<Any> binder
                    ? (Kind<Any, A>) binder.body().apply(List.of(new Kind<Any, Object>() {}))
                    : form.call(target, arguments);
        }
    }
}
