package dev.symantics.metad;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds what must hold if a value was made by a certain constructor.
 *
 * <p>Matching {@code Vec (S n)} with {@code Cons}, which makes a {@code Vec (S m)}, finds that {@code m} is {@code n}.
 * With {@code Nil}, which makes a {@code Vec Z}, it is impossible. Matching {@code Vec (plus a b)} with {@code Nil} is
 * stuck: a function can give one result for many arguments, so nothing may be concluded.
 */
final class Unifier {
    /** The answer. The equation of a refusal is the part that caused it. */
    sealed interface Outcome {}

    record Solved(Solution solution) implements Outcome {}

    record Impossible(Equation equation) implements Outcome {}

    record Stuck(Equation equation) implements Outcome {}

    private final Deque<Equation> pending = new ArrayDeque<>();
    private final List<Equation> stuck = new ArrayList<>();

    /** The variables of binders inside the two types. They have no value, and no value may mention them. */
    private final Set<Head> opened = new HashSet<>();

    private Solution solution;

    private Unifier(Solution solution) {
        this.solution = solution;
    }

    static Outcome unify(Solution known, Equation equation) {
        return new Unifier(known).solve(equation);
    }

    private Outcome solve(Equation whole) {
        pending.push(whole);
        while (!pending.isEmpty()) {
            Equation next = solution.resolve(pending.pop());
            Normal left = next.left();
            Normal right = next.right();
            if (next.isTrivial() || assign(right, left) || assign(left, right)) {
                continue;
            }
            if ((isRigid(left) && isRigid(right)) || left.isLambda() || right.isLambda()) {
                if (!next.split(solution.normalizer(), pending, opened::add)) {
                    return new Impossible(next);
                }
            } else if (isInside(left, right) || isInside(right, left)) {
                return new Impossible(next);
            } else if (!solution.equal(left, right)) {
                stuck.add(next);
            }
        }
        return stuck.isEmpty() ? new Solved(solution) : new Stuck(stuck.getFirst());
    }

    /** Gives a lone variable a value, if it can have that one. That may free the equations that were stuck. */
    private boolean assign(Normal target, Normal value) {
        if (target instanceof Normal.Applied(Head.Variable variable, List<Normal> arguments)
                && arguments.isEmpty()
                && !opened.contains(variable)
                && !solution.mentions(value, head -> head.equals(variable) || opened.contains(head))) {
            solution = solution.with(variable, value);
            pending.addAll(stuck);
            stuck.clear();
            return true;
        }
        return false;
    }

    /** Whether a variable stands under constructors alone, as in {@code n} and {@code S n}, which are never equal. */
    private boolean isInside(Normal part, Normal whole) {
        return part instanceof Normal.Applied(Head.Variable variable, List<Normal> arguments)
                && arguments.isEmpty()
                && !(variable.kind() instanceof Kind.Arrow)
                && isRigid(whole)
                && solution.reaches(whole, variable::equals, Unifier::isRigid);
    }

    /** Whether a type keeps its outermost form whatever its variables turn out to be. */
    private static boolean isRigid(Normal type) {
        return type instanceof Normal.Applied applied ? applied.head() instanceof Head.Rigid : !type.isLambda();
    }
}
