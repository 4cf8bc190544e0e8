package dev.symantics.serialize.internal.elaborate;

import dev.symantics.form.Form;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.serialize.internal.elaborate.Draft.Binding;
import dev.symantics.serialize.internal.elaborate.Draft.Slot;
import dev.symantics.serialize.internal.grammar.Functions;
import dev.symantics.serialize.internal.grammar.Step;
import dev.symantics.serialize.internal.read.Reading;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Makes the tree of a draft in which all is decided, and holds it to the same limits as a stored term. */
final class Trees {
    private final Reading reading;
    private final Functions functions;
    private int level;

    Trees(Reading reading) {
        this.reading = reading;
        this.functions = reading.vocabulary().grammar().functions();
    }

    Node of(Slot slot) {
        reading.enter(slot.place);
        if (slot.conversion != null) {
            reading.enter(slot.place);
        }
        Node node = switch (slot.term) {
            case Site site -> of(site);
            case Draft.Variable(Binding binding, int place) -> reading.variable(binding.level, place);
            case Draft.Function(Binding variable, Slot body, int place) -> function(variable, body, place);
            case Draft.Let let -> let(let);
            case Draft.Copy(Node tree, int place) -> copy(tree, place);
            case Draft.Missing missing -> throw new IllegalStateException("a term is missing, and no problem says so");
        };
        if (slot.conversion != null) {
            node = reading.call(slot.conversion, slot.place, node);
            reading.leave();
        }
        reading.leave();
        return node;
    }

    private Node of(Site site) {
        Candidate chosen = Objects.requireNonNull(site.chosen);
        Operand[] operands = new Operand[chosen.form().parameters().size()];
        chosen.inputs().forEach((index, input) -> operands[index] = reading.variable(input.level, site.place));
        Form prefix = chosen.rule().prefix();
        for (int part = 0; part < site.parts.size(); part++) {
            switch (chosen.steps().get(part)) {
                case Step.Name(int index) ->
                    operands[index] = new Operand.Literal(Objects.requireNonNull(site.values[part]));
                case Step.Literal literal ->
                    operands[literal.parameter()] = new Operand.Literal(Objects.requireNonNull(site.values[part]));
                case Step.Term term
                when !term.scope().isEmpty() ->
                    operands[term.parameter()] = binder(site.scopeOf(term), site.slot(part));
                case Step.Term term
                when prefix != null && term.parameter() == 1 -> {
                    reading.enter(site.place);
                    operands[1] = reading.call(prefix, site.place, of(site.slot(part)));
                    reading.leave();
                }
                case Step.Term term -> operands[term.parameter()] = of(site.slot(part));
                default -> {}
            }
        }
        for (Step step : chosen.rule().steps()) {
            if (step instanceof Step.Items items) {
                operands[items.parameter()] = list(site, chosen, items);
            }
        }
        return reading.call(chosen.form(), site.place, operands);
    }

    private Operand list(Site site, Candidate chosen, Step.Items items) {
        List<Node> nodes = new ArrayList<>();
        for (int part = 0; part < site.parts.size(); part++) {
            if (site.slots[part] != null && chosen.steps().get(part).equals(items)) {
                nodes.add(of(site.slot(part)));
            }
        }
        return new Operand.Many(List.copyOf(nodes));
    }

    /** The value comes first, as it did in the text, though it stands last in the tree. */
    private Node let(Draft.Let let) {
        Node value = of(let.value());
        reading.enter(let.place());
        Node function = function(let.variable(), let.body(), let.place());
        reading.leave();
        return reading.call(Objects.requireNonNull(functions.application()), let.place(), function, value);
    }

    private Node function(Binding variable, Slot body, int place) {
        return reading.call(Objects.requireNonNull(functions.lambda()), place, binder(List.of(variable), body));
    }

    private Operand binder(List<Binding> variables, Slot body) {
        List<Optional<Type<?>>> types = new ArrayList<>(variables.size());
        List<String> names = new ArrayList<>(variables.size());
        for (Binding variable : variables) {
            variable.level = level++;
            types.add(variable.stated);
            names.add(variable.name);
        }
        Node node = of(body);
        level -= variables.size();
        return new Operand.Binder(List.copyOf(types), List.copyOf(names), node);
    }

    /** The copy's own variables come after those in scope where it is used. */
    private Node copy(Node node, int place) {
        if (node instanceof Node.Variable variable) {
            return reading.variable(level + variable.level(), place);
        }
        Node.Call call = (Node.Call) node;
        Operand[] operands = new Operand[call.operands().size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = switch (call.operands().get(i)) {
                case Operand.Literal literal -> literal;
                case Node child -> copyInner(child, place);
                case Operand.Binder binder ->
                    new Operand.Binder(binder.variables(), binder.names(), copyInner(binder.body(), place));
                case Operand.Many many -> {
                    List<Node> nodes = new ArrayList<>(many.nodes().size());
                    for (Node child : many.nodes()) {
                        nodes.add(copyInner(child, place));
                    }
                    yield new Operand.Many(List.copyOf(nodes));
                }
            };
        }
        return reading.call(call.form(), place, operands);
    }

    private Node copyInner(Node node, int place) {
        reading.enter(place);
        Node copy = copy(node, place);
        reading.leave();
        return copy;
    }
}
