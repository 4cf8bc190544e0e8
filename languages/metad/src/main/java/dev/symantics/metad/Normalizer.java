package dev.symantics.metad;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Evaluates types, for the checker and at run time alike.
 *
 * <p>{@code typEval (ArrowT NatT t)} evaluates to {@code Int -> typEval t}. The variable {@code t} has no value, so it
 * stands for itself, and the function that needs its constructor stays as it is. Such a type is called stuck.
 */
final class Normalizer {
    final Budget budget;

    Normalizer(Budget budget) {
        this.budget = budget;
    }

    Normal evaluate(Type type) {
        return evaluate(type, Bindings.empty());
    }

    Normal evaluate(Type type, Bindings<Head.Variable, Normal> scope) {
        budget.countTypeParts(1);
        return switch (type) {
            case Type.Named(Head head) -> {
                Normal value = head instanceof Head.Variable variable ? scope.find(variable) : null;
                yield value == null ? Normal.of(head) : value;
            }
            case Type.Apply(Type function, List<Type> arguments) -> {
                budget.types.enter();
                List<Normal> values = new ArrayList<>(arguments.size());
                for (Type argument : arguments) {
                    values.add(evaluate(argument, scope));
                }
                Normal result = apply(evaluate(function, scope), values);
                budget.types.leave();
                yield result;
            }
            case Type.Bind bind -> new Normal.Bound(bind.binder(), bind.variable(), bind.body(), scope);
            case Type.Computed(Normal normal) ->
                scope.isEmpty() ? normal : evaluate(quote(normal, UnaryOperator.identity()), scope);
        };
    }

    Normal apply(Normal function, List<Normal> arguments) {
        Normal result = function;
        for (int i = 0; i < arguments.size(); i++) {
            if (result instanceof Normal.Bound lambda) {
                result = instantiate(lambda, arguments.get(i));
                continue;
            }
            Normal.Applied applied = (Normal.Applied) result;
            if (applied.head() instanceof Head.Function callee
                    && applied.arguments().isEmpty()
                    && arguments.get(i) instanceof Normal.Applied(Head.Rigid constructor, List<Normal> parts)) {
                result = reduce(callee, constructor, parts);
            } else {
                List<Normal> all = new ArrayList<>(applied.arguments());
                all.addAll(arguments.subList(i, arguments.size()));
                budget.countTypeParts(all.size());
                return new Normal.Applied(applied.head(), List.copyOf(all));
            }
        }
        return result;
    }

    /** The body of a binder, with a value for its variable. */
    Normal instantiate(Normal.Bound bound, Normal argument) {
        return evaluate(bound.body(), bound.scope().with(bound.variable(), argument));
    }

    private Normal reduce(Head.Function function, Head.Rigid constructor, List<Normal> parts) {
        Head.Function.Clause clause = Objects.requireNonNull(function.clauses.get(constructor.name()));
        budget.countTypeParts(parts.size());
        Bindings<Head.Variable, Normal> scope = Bindings.empty();
        for (int i = 0; i < parts.size(); i++) {
            scope = scope.with(clause.parts().get(i), parts.get(i));
        }
        return evaluate(clause.body(), scope);
    }

    /** Writes an evaluated type out again, passing each of its parts through {@code resolve} first. */
    Type quote(Normal normal, UnaryOperator<Normal> resolve) {
        budget.countTypeParts(1);
        budget.types.enter();
        Type type = switch (resolve.apply(normal)) {
            case Normal.Applied(Head head, List<Normal> arguments) -> {
                List<Type> quoted = new ArrayList<>(arguments.size());
                for (Normal argument : arguments) {
                    quoted.add(quote(argument, resolve));
                }
                yield quoted.isEmpty() ? new Type.Named(head) : new Type.Apply(new Type.Named(head), quoted);
            }
            case Normal.Bound bound -> {
                Head.Variable fresh = bound.variable().fresh();
                yield new Type.Bind(bound.binder(), fresh, quote(instantiate(bound, Normal.of(fresh)), resolve));
            }
        };
        budget.types.leave();
        return type;
    }
}
