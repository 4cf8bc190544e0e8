package dev.symantics.serialize.internal.elaborate;

import dev.symantics.Problem;
import dev.symantics.serialize.internal.read.Variables;
import dev.symantics.serialize.internal.surface.Part;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables that a stretch of text sees. */
final class Scope {
    private final Variables names = new Variables();
    private final List<Draft.Binding> bindings = new ArrayList<>();

    /** A new variable, with the type that the text states for it, if it states one. */
    static Draft.Binding declare(Part.Variable variable) {
        Cell type = variable.type().map(stated -> Types.of(stated, false)).orElseGet(Types::free);
        return new Draft.Binding(variable.name().text(), variable.name(), variable.type(), type);
    }

    void enter(List<Draft.Binding> variables) {
        for (Draft.Binding variable : variables) {
            names.bind(variable.name);
            bindings.add(variable);
        }
    }

    void leave(List<Draft.Binding> variables) {
        for (int i = 0; i < variables.size(); i++) {
            names.unbind();
            bindings.removeLast();
        }
    }

    Draft.@Nullable Binding find(String name) {
        Integer level = names.levelOf(name);
        return level == null ? null : bindings.get(level);
    }

    /** The variables, the outermost first. */
    List<Draft.Binding> bindings() {
        return bindings;
    }

    Problem unbound(String name, Collection<String> others) {
        return names.unbound(name, others);
    }
}
