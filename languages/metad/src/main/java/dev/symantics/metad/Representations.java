package dev.symantics.metad;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether {@code rep T} may be written: {@code T} must be made of constructors, and of types that have a
 * representation in scope.
 *
 * <p>The answer is only yes or no. Types are passed at run time, and {@code R T} has one value, so {@code rep T} simply
 * evaluates {@code T}. The representations in scope are the proof that this gives constructors throughout, and not a
 * variable that some code under construction binds.
 */
record Representations(Context context, Expectations types, Budget budget) {
    void require(Normal type, Kind kind, int at) {
        Normal missing = missingPart(type, kind, context.level());
        if (missing != null) {
            String shown = types.show(missing, context);
            throw types.refuse(
                    missingPart(type, kind, Integer.MAX_VALUE) == null
                            ? "the representation of " + shown + " has no value yet at level " + context.level()
                            : "there is no representation of " + shown + " in scope",
                    at);
        }
    }

    private @Nullable Normal missingPart(Normal type, Kind kind, int level) {
        if (!kind.isInductive()) {
            return type;
        }
        budget.countTypeParts(1);
        budget.types.enter();
        Normal missing = type;
        if (context.solution().resolve(type) instanceof Normal.Applied(Head.Rigid constructor, List<Normal> parts)) {
            List<Kind> kinds = constructor.parameters();
            budget.countTypeParts(parts.size());
            missing = null;
            for (int i = 0; i < parts.size() && missing == null; i++) {
                missing = missingPart(parts.get(i), kinds.get(i), level);
            }
        }
        budget.types.leave();
        return missing == null || isInScope(Normal.of(Head.Rigid.representation(kind), type), level) ? null : missing;
    }

    private boolean isInScope(Normal wanted, int level) {
        return context.evidence()
                .exists(evidence -> context.solution().equal(evidence.type(), wanted) && evidence.level() <= level);
    }
}
