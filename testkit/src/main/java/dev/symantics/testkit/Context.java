package dev.symantics.testkit;

import dev.symantics.internal.tree.Node;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * What a term may use at one place.
 *
 * @param level how many variables are bound there
 * @param givens the terms on offer, the innermost last: most are variables
 */
record Context(int level, List<Given> givens) {
    static final Context EMPTY = new Context(0, List.of());

    /** A term with no binder in it, which therefore reads the same at any level. */
    record Given(Node term, Type<?> type) {}

    Context binding(List<Type<?>> types) {
        Context context = this;
        for (Type<?> type : types) {
            context = context.offering(Trees.variable(context.level), type).hiding();
        }
        return context;
    }

    /** This context under one more variable, which is not on offer. */
    Context hiding() {
        return new Context(level + 1, givens);
    }

    Context offering(Node term, Type<?> type) {
        List<Given> more = new ArrayList<>(givens);
        more.add(new Given(term, type));
        return new Context(level, more);
    }
}
