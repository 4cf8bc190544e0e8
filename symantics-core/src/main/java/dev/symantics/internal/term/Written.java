package dev.symantics.internal.term;

import dev.symantics.Origin;
import dev.symantics.Problem;
import dev.symantics.internal.tree.Locator;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The origin of a node of a tree. It does not hold the node, so that a compiled function does not keep the whole tree.
 *
 * @param binders the names of each binder that has some, by the index of its parameter
 */
record Written(Locator locator, int place, Map<Integer, List<String>> binders) implements Origin {
    static Origin of(Node.Call call, Locator locator) {
        if (locator instanceof Origins kept) {
            return kept.get(call.place());
        }
        Map<Integer, List<String>> binders = Map.of();
        for (int i = 0; i < call.operands().size(); i++) {
            if (call.operands().get(i) instanceof Operand.Binder binder
                    && !binder.names().isEmpty()) {
                binders = new HashMap<>(binders);
                binders.put(i, binder.names());
            }
        }
        return locator.equals(Locator.NOWHERE) && binders.isEmpty()
                ? NOWHERE
                : new Written(locator, call.place(), binders);
    }

    @Override
    public Problem locate(Problem problem) {
        return locator.locate(problem, place);
    }

    @Override
    public Optional<CharSequence> text() {
        return locator.text(place);
    }

    @Override
    public List<String> names(int parameter) {
        return binders.getOrDefault(parameter, List.of());
    }
}
