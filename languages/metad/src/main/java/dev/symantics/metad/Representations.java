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
    void require(Normal type, int at) {
        Normal missing = missingPart(type);
        if (missing != null) {
            String shown = types.show(missing, context);
            throw types.refuse(
                    isInScope(missing, Integer.MAX_VALUE)
                            ? "the representation of " + shown + " has no value yet at level " + context.level()
                            : "there is no representation of " + shown + " in scope",
                    at);
        }
    }

    private @Nullable Normal missingPart(Normal type) {
        budget.countTypeParts(1);
        budget.types.enter();
        Normal missing = type;
        if (context.solution().resolve(type) instanceof Normal.Applied(Head.Rigid head, List<Normal> parts)
                && head.kind().result().isInductive()
                && head.parameters().size() == parts.size()) {
            missing = null;
            for (int i = 0; i < parts.size() && missing == null; i++) {
                missing = missingPart(parts.get(i));
            }
        }
        budget.types.leave();
        return missing == null || isInScope(type, context.level()) ? null : missing;
    }

    private boolean isInScope(Normal type, int level) {
        Solution solution = context.solution();
        for (Context.Evidence evidence : context.evidence()) {
            budget.countTypeParts(1);
            if (evidence.level() <= level
                    && solution.resolve(evidence.type()) instanceof Normal.Applied(Head.Rigid head, List<Normal> of)
                    && head.name().equals(Head.Rigid.R)
                    && !(solution.resolve(type) instanceof Normal.Bound)
                    && solution.equal(of.getFirst(), type)) {
                return true;
            }
        }
        return false;
    }
}
