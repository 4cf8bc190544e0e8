package dev.symantics.serialize;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.form.Codec;
import dev.symantics.form.Form;
import dev.symantics.internal.tree.Locator;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.serialize.Variables.Declared;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One reading of one source, in any format. It makes the nodes, and holds them to their scope and to the limits. */
final class Reading {
    private final Source source;
    private final Vocabulary vocabulary;
    private final Limits limits;
    private final Locator locator;
    private final Variables variables = new Variables();
    private int depth;
    private int forms;
    private int typeParts;

    Reading(Source source, Vocabulary vocabulary, Limits limits, Locator locator) {
        this.source = source;
        this.vocabulary = vocabulary;
        this.limits = limits;
        this.locator = locator;
    }

    Source source() {
        return source;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    Limits limits() {
        return limits;
    }

    Variables variables() {
        return variables;
    }

    /** How many nodes have been made. */
    int forms() {
        return forms;
    }

    /** Goes one level down in the term, until {@link #leave}. */
    void enter(int place) {
        nest(++depth, place);
    }

    void leave() {
        depth--;
    }

    /** Reports that a parser's recursion is now so deep. */
    void nest(int level, int place) {
        if (level > limits.maxNesting()) {
            throw failure(limits.tooNested(), place);
        }
        Depth.reached(level);
    }

    Node call(Form form, int place, Operand... operands) {
        count(place);
        return new Node.Call(form, List.of(operands), place);
    }

    Node variable(int level, int place) {
        count(place);
        return new Node.Variable(level, place);
    }

    Node variable(String name, int place) {
        Integer level = variables.levelOf(name);
        if (level == null) {
            throw failure(variables.unbound(name), place);
        }
        return variable(level, place);
    }

    Operand literal(Codec<?> codec, String text, int place) {
        try {
            return new Operand.Literal(codec.read(text));
        } catch (SymanticsException e) {
            throw failure(e.problem(), place);
        }
    }

    /** Reads a body with its variables in scope. */
    Operand binder(List<Declared> declared, Supplier<Node> body) {
        List<Optional<Type<?>>> types = new ArrayList<>(declared.size());
        for (Declared variable : declared) {
            variables.bind(variable.name());
            types.add(variable.type());
        }
        Node node = body.get();
        declared.forEach(variable -> variables.unbind());
        return new Operand.Binder(List.copyOf(types), node);
    }

    /** Counts one part of a stated type, which takes as much memory as a form, and says if there is room for it. */
    boolean admitsTypePart() {
        return ++typeParts <= Math.max(limits.maxForms(), Limits.DEFAULT.maxForms());
    }

    SymanticsException wrongArity(String name, int wanted, String found, int place) {
        String message = "'" + name + "' takes " + wanted + (wanted == 1 ? " argument" : " arguments");
        return failure(Problem.of(ProblemKind.ARITY, message + ", found " + found), place);
    }

    SymanticsException failure(Problem problem, int place) {
        return locator.locate(problem, place).exception();
    }

    private void count(int place) {
        if (++forms > limits.maxForms()) {
            throw failure(limits.tooManyForms(), place);
        }
        Limits.checkInterrupt();
    }
}
