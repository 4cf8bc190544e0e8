package dev.symantics.testkit;

import dev.symantics.form.Form;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Making trees, and taking them apart. A place's <em>level</em> is the number of variables that are bound there. */
final class Trees {
    /** A tree with the level of its place. */
    record Part(Node node, int level) {}

    /** What to put in place of a part. */
    interface Change {
        Node of(Part part);
    }

    private Trees() {}

    static Node variable(int level) {
        return new Node.Variable(level, 0);
    }

    static Node call(Form form, Operand... operands) {
        return new Node.Call(form, List.of(operands), 0);
    }

    /** A tree with each of its children changed. */
    static Node mapChildren(Part part, Change change) {
        if (!(part.node() instanceof Node.Call call)) {
            return part.node();
        }
        List<Operand> operands = new ArrayList<>();
        for (Operand operand : call.operands()) {
            operands.add(
                    switch (operand) {
                        case Operand.Literal literal -> literal;
                        case Node child -> change.of(new Part(child, part.level()));
                        case Operand.Many many ->
                            new Operand.Many(many.nodes().stream()
                                    .map(child -> change.of(new Part(child, part.level())))
                                    .toList());
                        case Operand.Binder(var variables, var names, var body) ->
                            new Operand.Binder(
                                    variables, names, change.of(new Part(body, part.level() + variables.size())));
                    });
        }
        return new Node.Call(call.form(), operands, 0);
    }

    /** A tree and everything under it, from the outside in and from left to right. */
    static List<Part> parts(Part whole) {
        List<Part> parts = new ArrayList<>();
        collect(whole, parts);
        return parts;
    }

    private static Node collect(Part part, List<Part> parts) {
        parts.add(part);
        return mapChildren(part, child -> collect(child, parts));
    }

    /** A tree as nested lists, which are equal if the trees are the same. */
    static Object outline(Operand operand) {
        return switch (operand) {
            case Node.Variable variable -> "x" + variable.level();
            case Node.Call call ->
                Stream.concat(Stream.of(call.form()), call.operands().stream().map(Trees::outline))
                        .toList();
            case Operand.Literal literal -> literal.value();
            case Operand.Many many -> many.nodes().stream().map(Trees::outline).toList();
            case Operand.Binder binder -> List.of(binder.variables(), outline(binder.body()));
        };
    }

    /** Whether a tree uses a variable at one of some levels. */
    static boolean uses(Part part, IntPredicate levels) {
        return parts(part).stream().anyMatch(each -> each.node() instanceof Node.Variable v && levels.test(v.level()));
    }

    /** A closed tree in which no node stands in two places, as the type checker requires. */
    static Node copy(Node tree) {
        return moved(new Part(tree, 0), 0);
    }

    /** A fresh copy of a tree, for a place at another level where its free variables are bound too. */
    static Node moved(Part part, int level) {
        return mapVariables(part, (bound, at) -> variable(bound < part.level() ? bound : bound + level - part.level()));
    }

    /** The body of a binder of one variable, with a value from the binder's own level in place of that variable. */
    static Node substituted(Node body, Part value) {
        int variable = value.level();
        return mapVariables(
                new Part(body, variable + 1),
                (bound, at) ->
                        bound == variable ? moved(value, at - 1) : variable(bound < variable ? bound : bound - 1));
    }

    private interface Renaming {
        Node of(int boundAt, int usedAt);
    }

    private static Node mapVariables(Part part, Renaming renaming) {
        return part.node() instanceof Node.Variable variable
                ? renaming.of(variable.level(), part.level())
                : mapChildren(part, child -> mapVariables(child, renaming));
    }
}
