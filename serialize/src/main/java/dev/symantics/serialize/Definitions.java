package dev.symantics.serialize;

import dev.symantics.Term;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Closed terms that text may use by name. Each use is a copy with a type of its own, and counts as the term does. */
final class Definitions {
    private final Map<String, Term<?, ?>> terms = new HashMap<>();
    private final Reading reading;

    Definitions(Map<String, ? extends Term<?, ?>> terms, Reading reading) {
        terms.forEach((name, term) -> this.terms.put(Variables.normal(name), term));
        this.reading = reading;
    }

    boolean has(String name) {
        return terms.containsKey(name);
    }

    Node use(String name, int place) {
        return copy(ClosedTerm.of(Objects.requireNonNull(terms.get(name))).tree(), place);
    }

    /** The copy's own variables come after those in scope where it is used. */
    private Node copy(Node node, int place) {
        reading.enter(place);
        Node copy = switch (node) {
            case Node.Variable variable -> reading.variable(reading.variables().size() + variable.level(), place);
            case Node.Call call -> {
                Operand[] operands = new Operand[call.operands().size()];
                for (int i = 0; i < operands.length; i++) {
                    operands[i] = copyOperand(call.operands().get(i), place);
                }
                yield reading.call(call.form(), place, operands);
            }
        };
        reading.leave();
        return copy;
    }

    private Operand copyOperand(Operand operand, int place) {
        return switch (operand) {
            case Node node -> copy(node, place);
            case Operand.Literal literal -> literal;
            case Operand.Binder binder -> new Operand.Binder(binder.variables(), copy(binder.body(), place));
            case Operand.Many many -> {
                List<Node> nodes = new ArrayList<>(many.nodes().size());
                for (Node node : many.nodes()) {
                    nodes.add(copy(node, place));
                }
                yield new Operand.Many(List.copyOf(nodes));
            }
        };
    }
}
