package dev.symantics.testkit;

import dev.symantics.Lang;
import dev.symantics.form.Parameter;
import dev.symantics.internal.Literals;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.testkit.Trees.Part;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a tree as JSON with as few variable names as it can: {@code \x0 -> \x1 -> x1} is written as if it were {@code
 * \x0 -> \x0 -> x0}. The library's writer never lets one variable hide another, but people do, so readers must be
 * tested on it.
 */
record ShadowedJson(Lang<?> language) {
    String json(Node tree) {
        return json(tree, List.of());
    }

    private String json(Node node, List<String> names) {
        List<String> slots = new ArrayList<>();
        switch (node) {
            case Node.Variable variable -> slots.addAll(List.of("\"var\"", names.get(variable.level())));
            case Node.Call call -> {
                slots.add(Literals.quoted(call.form().name()));
                for (int i = 0; i < call.operands().size(); i++) {
                    slots.add(json(
                            call.operands().get(i), call.form().parameters().get(i), names));
                }
            }
        }
        return "[" + String.join(", ", slots) + "]";
    }

    private String json(Operand operand, Parameter parameter, List<String> names) {
        return switch (operand) {
            case Node node -> json(node, names);
            case Operand.Literal literal -> Literals.text(((Parameter.Literal) parameter).codec(), literal.value());
            case Operand.Many many ->
                many.nodes().stream().map(node -> json(node, names)).collect(Collectors.joining(", ", "[", "]"));
            case Operand.Binder binder -> json(binder, names);
        };
    }

    private String json(Operand.Binder binder, List<String> outer) {
        Set<String> taken = new HashSet<>();
        for (Part part : Trees.parts(new Part(binder.body(), 0))) {
            if (part.node() instanceof Node.Variable variable && variable.level() < outer.size()) {
                taken.add(outer.get(variable.level()));
            }
        }
        List<String> names = new ArrayList<>(outer);
        List<String> slots = new ArrayList<>();
        for (Optional<Type<?>> stated : binder.variables()) {
            String name = IntStream.iterate(0, i -> i + 1)
                    .mapToObj(i -> "\"x" + i + "\"")
                    .filter(free -> !taken.contains(free))
                    .findFirst()
                    .orElseThrow();
            taken.add(name);
            names.add(name);
            slots.add(stated.map(type ->
                            "[" + name + ", " + Literals.quoted(type.show(Integer.MAX_VALUE, language::typeName)) + "]")
                    .orElse(name));
        }
        slots.add(json(binder.body(), names));
        return String.join(", ", slots);
    }
}
