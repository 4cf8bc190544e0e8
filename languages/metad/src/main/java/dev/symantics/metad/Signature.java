package dev.symantics.metad;

import java.util.ArrayList;
import java.util.List;

/**
 * The type of a constructor, taken apart. For {@code forall n:Nat. Int -> Vec n -> Vec (S n)} it has one new variable
 * in the place of {@code n}, two fields, and the result {@code Vec (S n)}.
 */
record Signature(List<Head.Variable> types, List<Normal> fields, Normal result) {
    /** The new variables are called by {@code names}, as far as those go. */
    static Signature of(Normal type, Normalizer normalizer, List<Name> names) {
        List<Head.Variable> types = new ArrayList<>();
        List<Normal> fields = new ArrayList<>();
        Normal rest = type;
        while (true) {
            normalizer.budget.countTypeParts(1);
            if (rest instanceof Normal.Bound bound && bound.binder() == Binder.FORALL) {
                Head.Variable declared = bound.variable();
                String name =
                        types.size() < names.size() ? names.get(types.size()).text() : declared.name();
                types.add(new Head.Variable(name, declared.kind()));
                rest = normalizer.instantiate(bound, Normal.of(types.getLast()));
            } else if (rest instanceof Normal.Applied arrow && arrow.head().equals(Head.Rigid.ARROW)) {
                fields.add(arrow.argument(0));
                rest = arrow.argument(1);
            } else {
                return new Signature(types, fields, rest);
            }
        }
    }
}
