package dev.symantics.transforms;

import dev.symantics.Any;
import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Term;
import dev.symantics.base.ExpSym;
import dev.symantics.base.LamSym;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds the form whose rule made a result of CPS ill typed. The clash in the result may lie far from that rule's code,
 * so each rule is tried alone, on arguments that are only variables.
 *
 * <p>Write {@code M t} for {@code (t' -> w) -> w}. For {@code atZero(f)} the trial is {@code \m -> atZero(m)} after
 * CPS, where the variable {@code m} stands for the transformed {@code f}. A right rule gives it the type
 * {@code M (Int -> Int) -> M Int}. The variable for a binder is a function, from an {@code M} for each of its variables
 * to the {@code M} of its body.
 */
final class CpsBlame {
    /** A use of a form. Its rule can depend on the literals and the lengths of lists, but cannot look into a term. */
    private record Use(Form form, List<Argument<Any>> arguments) {
        List<Object> key() {
            List<Object> key = new ArrayList<>(List.of(form));
            for (Argument<Any> argument : arguments) {
                if (argument instanceof Argument.Literal<Any>(Object value)) {
                    key.add(value);
                } else if (argument instanceof Argument.Many<Any>(List<Kind<Any, ?>> terms)) {
                    key.add(terms.size());
                }
            }
            return key;
        }
    }

    private CpsBlame() {}

    /** The problem with the first rule that is wrong, among those that a term uses. */
    static Optional<Problem> wrongRule(Term<?, ?> source, Function<Interpreter<Any>, Cps> transform, Limits limits) {
        for (Use use : uses(source)) {
            Term<?, ?> trial = source.language().build(limits, target -> trial(use, transform.apply(target)));
            var checked = trial.as(typeOfTrial(use));
            if (checked.isLeft()) {
                return Optional.of(blame(use.form(), checked.getLeft()));
            }
        }
        return Optional.empty();
    }

    private static Problem blame(Form form, Problem clash) {
        String message = "the CPS rule for the form '" + form + "', in the instance of "
                + form.syntax().getSimpleName() + ", is ill typed: " + clash.message();
        return Problem.of(ProblemKind.TYPE, message)
                .withTypes(clash.expected().orElse(""), clash.found().orElse(""));
    }

    /** The different uses of forms in a term, but for those whose rules are built in. */
    private static Iterable<Use> uses(Term<?, ?> source) {
        Map<List<Object>, Use> uses = new LinkedHashMap<>();
        source.interpret(new Interpreter<Any>() {
            @Override
            public <A> Kind<Any, A> node(Form form, List<Argument<Any>> arguments) {
                Kind<Any, A> placeholder = new Kind<>() {};
                for (Argument<Any> argument : arguments) {
                    if (argument instanceof Argument.Binder<Any>(var variables, var body)) {
                        var unused = body.apply(Collections.nCopies(variables.size(), placeholder));
                    }
                }
                if (form.syntax() != ExpSym.class && form.syntax() != LamSym.class) {
                    Use use = new Use(form, arguments);
                    uses.putIfAbsent(use.key(), use);
                }
                return placeholder;
            }
        });
        return uses.values();
    }

    private static Kind<Any, Object> trial(Use use, Cps cps) {
        return Cps.typed(bindVariables(use, cps, typesOfVariables(use).size(), new ArrayList<>()));
    }

    private static Kind<Any, ?> bindVariables(Use use, Cps cps, int count, List<Kind<Any, ?>> bound) {
        if (bound.size() == count) {
            return cps.suspend(use.form().call(cps, arguments(use, cps, bound.iterator())));
        }
        return cps.emit().lam(variable -> {
            bound.add(variable);
            return bindVariables(use, cps, count, bound);
        });
    }

    /** The arguments of a use, with a variable of the trial in place of each term and each binder. */
    private static List<Argument<Cps>> arguments(Use use, Cps cps, Iterator<Kind<Any, ?>> variables) {
        List<Argument<Cps>> arguments = new ArrayList<>();
        for (Argument<Any> argument : use.arguments()) {
            arguments.add(
                    switch (argument) {
                        case Argument.Literal<Any>(Object value) -> new Argument.Literal<>(value);
                        case Argument.Single<Any> single -> new Argument.Single<>(cps.resume(variables.next()));
                        case Argument.Many<Any>(List<Kind<Any, ?>> terms) -> {
                            List<Kind<Cps, ?>> resumed = new ArrayList<>();
                            terms.forEach(term -> resumed.add(cps.resume(variables.next())));
                            yield new Argument.Many<>(resumed);
                        }
                        case Argument.Binder<Any> binder -> {
                            Kind<Any, ?> function = variables.next();
                            yield new Argument.Binder<>(binder.variables(), xs -> applied(function, xs, cps));
                        }
                    });
        }
        return arguments;
    }

    /** The body of a binder. It emits nothing until it is run, since a rule may build a body only to look at it. */
    private static Cps.Computation<?> applied(Kind<Any, ?> function, List<Kind<Cps, ?>> terms, Cps cps) {
        return k -> {
            Kind<Any, ?> code = function;
            for (Kind<Cps, ?> term : terms) {
                code = cps.emit().app(code, cps.suspend(term));
            }
            return cps.resume(code).then(k);
        };
    }

    private static Type<?> typeOfTrial(Use use) {
        return curried(typesOfVariables(use), CpsType.ofTerm(use.form().result()));
    }

    private static List<Type<?>> typesOfVariables(Use use) {
        List<Type<?>> types = new ArrayList<>();
        for (int i = 0; i < use.arguments().size(); i++) {
            switch (use.form().parameters().get(i)) {
                case Parameter.Literal literal -> {}
                case Parameter.Single single -> types.add(CpsType.ofTerm(single.type()));
                case Parameter.Many many -> {
                    int length = ((Argument.Many<Any>) use.arguments().get(i))
                            .terms()
                            .size();
                    types.addAll(Collections.nCopies(length, CpsType.ofTerm(many.element())));
                }
                case Parameter.Binder binder -> {
                    List<Type<?>> variables = binder.variables().stream()
                            .<Type<?>>map(CpsType::ofTerm)
                            .toList();
                    types.add(curried(variables, CpsType.ofTerm(binder.body())));
                }
            }
        }
        return types;
    }

    private static Type<?> curried(List<Type<?>> parameters, Type<?> result) {
        Type<?> type = result;
        for (Type<?> parameter : parameters.reversed()) {
            type = Type.function(parameter, type);
        }
        return type;
    }
}
