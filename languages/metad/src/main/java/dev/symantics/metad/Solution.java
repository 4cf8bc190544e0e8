package dev.symantics.metad;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The values that matching has found for type variables, and what types mean given those.
 *
 * <p>In the arm {@code JN} of a case on {@code J e s t}, {@code t} is {@code NatT}, so the goal {@code typEval t} is
 * {@code Int}. Rewriting the goal and every variable's type at each arm would take quadratic time. So they stay as they
 * are, and whoever looks at a type {@linkplain #resolve resolves} it first.
 */
record Solution(Normalizer normalizer, Bindings<Head.Variable, Normal> values) {
    static Solution empty(Normalizer normalizer) {
        return new Solution(normalizer, Bindings.empty());
    }

    Solution with(Head.Variable variable, Normal value) {
        return new Solution(normalizer, values.with(variable, value));
    }

    /** Reduces a type until its outermost form is final. Its parts may still need resolving. */
    Normal resolve(Normal type) {
        Normal current = type;
        while (!values.isEmpty() && current instanceof Normal.Applied(Head head, List<Normal> arguments)) {
            normalizer.budget.countTypeParts(1);
            Normal value = head instanceof Head.Variable variable ? values.find(variable) : null;
            if (value != null) {
                current = normalizer.apply(value, arguments);
            } else if (head instanceof Head.Function && !arguments.isEmpty()) {
                normalizer.budget.types.enter();
                Normal first = resolve(arguments.getFirst());
                normalizer.budget.types.leave();
                if (!(first instanceof Normal.Applied applied && applied.head() instanceof Head.Rigid)) {
                    break;
                }
                Normal reduced = normalizer.apply(Normal.of(head), List.of(first));
                current = normalizer.apply(reduced, arguments.subList(1, arguments.size()));
            } else {
                break;
            }
        }
        return current;
    }

    Equation resolve(Equation equation) {
        normalizer.budget.countTypeParts(1);
        return equation.isTrivial() ? equation : new Equation(resolve(equation.left()), resolve(equation.right()));
    }

    /** Whether two types have the same normal form. */
    boolean equal(Normal left, Normal right) {
        Deque<Equation> pending = new ArrayDeque<>(List.of(new Equation(left, right)));
        while (!pending.isEmpty()) {
            Equation next = resolve(pending.pop());
            if (!next.isTrivial() && !next.split(normalizer, pending, opened -> {})) {
                return false;
            }
        }
        return true;
    }

    /** Whether a type's normal form has such a variable anywhere. */
    boolean mentions(Normal type, Predicate<Head> wanted) {
        return reaches(type, wanted, part -> true);
    }

    /** Whether such a variable is found in a type, looking inside only the parts that {@code enters} allows. */
    boolean reaches(Normal type, Predicate<Head> wanted, Predicate<Normal> enters) {
        Set<Normal> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
        Deque<Normal> pending = new ArrayDeque<>(List.of(type));
        while (!pending.isEmpty()) {
            normalizer.budget.countTypeParts(1);
            Normal next = pending.pop();
            if (!seen.add(next)) {
                continue;
            }
            Normal part = resolve(next);
            if (part instanceof Normal.Applied applied && wanted.test(applied.head())) {
                return true;
            } else if (enters.test(part)) {
                pending.addAll(
                        switch (part) {
                            case Normal.Applied applied -> applied.arguments();
                            case Normal.Bound bound ->
                                List.of(normalizer.instantiate(
                                        bound, Normal.of(bound.variable().fresh())));
                        });
            }
        }
        return false;
    }
}
