package dev.symantics.testkit;

import dev.symantics.internal.tree.Node;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * What a generated term may use at one place.
 *
 * @param level how many variables are bound there
 * @param usables the terms that it may use, the innermost last. They are variables, except for the recursive call in
 *     the body of a countdown.
 * @param inputs the variables that may fill {@code @Input} parameters
 */
record Context(int level, List<Usable> usables, List<Usable> inputs) {
    static final Context EMPTY = new Context(0, List.of(), List.of());

    /** A term with its type. It holds no binder, so it can be put under further binders with no renumbering. */
    record Usable(Node term, Type<?> type) {}

    /** This context under more variables, which generated terms may use. */
    Context binding(List<Type<?>> types) {
        Context context = this;
        for (Type<?> type : types) {
            context = context.offering(Trees.variable(context.level), type).hiding();
        }
        return context;
    }

    /** This context under one more variable, which generated terms may not use. */
    Context hiding() {
        return new Context(level + 1, usables, inputs);
    }

    Context offering(Node term, Type<?> type) {
        List<Usable> more = new ArrayList<>(usables);
        more.add(new Usable(term, type));
        return new Context(level, more, inputs);
    }

    /** This context under one more variable, which only {@code @Input} parameters take. */
    Context withInput(Type<?> type) {
        List<Usable> more = new ArrayList<>(inputs);
        more.add(new Usable(Trees.variable(level), type));
        return new Context(level + 1, usables, more);
    }
}
