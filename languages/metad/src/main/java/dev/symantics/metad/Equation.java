package dev.symantics.metad;

import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Two types of one kind, which are to be compared or made equal. */
record Equation(Normal left, Normal right) {
    /** Whether the two sides are one object. Types share their parts, so this often saves a long walk. */
    @SuppressWarnings("ReferenceEquality")
    boolean isTrivial() {
        return left == right;
    }

    /**
     * If the two sides have the same outermost form, adds the equations between their parts. Binders are opened with
     * one new variable for both. So is a lambda beside anything else, which makes {@code \a:K. f a} equal to {@code f}.
     */
    boolean split(Normalizer normalizer, Deque<Equation> parts, Consumer<Head.Variable> opened) {
        if (left instanceof Normal.Applied l && right instanceof Normal.Applied r) {
            if (!l.head().equals(r.head())
                    || l.arguments().size() != r.arguments().size()) {
                return false;
            }
            for (int i = l.arguments().size() - 1; i >= 0; i--) {
                parts.push(new Equation(l.argument(i), r.argument(i)));
            }
            return true;
        }
        Normal.Bound bound = (Normal.Bound) (left instanceof Normal.Bound ? left : right);
        if (!bound.isLambda()
                && !(bindsLike(left, bound, normalizer.budget) && bindsLike(right, bound, normalizer.budget))) {
            return false;
        }
        Head.Variable fresh = bound.variable().fresh();
        opened.accept(fresh);
        List<Normal> argument = List.of(Normal.of(fresh));
        parts.push(new Equation(normalizer.apply(left, argument), normalizer.apply(right, argument)));
        return true;
    }

    private static boolean bindsLike(Normal type, Normal.Bound other, Budget budget) {
        return type instanceof Normal.Bound bound
                && bound.binder() == other.binder()
                && bound.variable().kind().isSame(other.variable().kind(), budget);
    }
}
