package dev.symantics.serialize.internal.read;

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
import dev.symantics.serialize.internal.grammar.Vocabulary;
import dev.symantics.serialize.internal.read.Variables.Declared;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One reading of one source, in any format. It makes the nodes, and holds them to their scope and to the limits. */
public final class Reading {
    private final Source source;
    private final Vocabulary vocabulary;
    private final Limits limits;
    private final Locator locator;
    private final Problems problems;
    private final Variables variables = new Variables();
    private int depth;
    private long forms;
    private int extras;

    public Reading(Source source, Vocabulary vocabulary, Limits limits, Locator locator, Problems problems) {
        if (source.text().length() > limits.maxInput()) {
            throw limits.tooLong().exception();
        }
        this.source = source;
        this.vocabulary = vocabulary;
        this.limits = limits;
        this.locator = locator;
        this.problems = problems;
    }

    public Source source() {
        return source;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public Limits limits() {
        return limits;
    }

    public Problems problems() {
        return problems;
    }

    public Variables variables() {
        return variables;
    }

    /** How deep in the term the reading now is. */
    public int depth() {
        return depth;
    }

    /** Says that this reading is a part of another, which has come so deep. */
    public void startAt(int level) {
        depth = level;
    }

    /** Goes one level down in the term, until {@link #leave}. */
    public void enter(int place) {
        nest(++depth, place);
    }

    public void leave() {
        depth--;
    }

    /** Reports that a parser's recursion is now so deep. */
    public void nest(int level, int place) {
        if (level > limits.maxNesting()) {
            throw failure(limits.tooNested(), place);
        }
        Depth.reached(level);
    }

    /** Counts one form or variable against the size limit. */
    public void count(int place) {
        count(1, place);
    }

    public void count(int more, int place) {
        forms += more;
        if (forms > limits.maxForms()) {
            throw failure(limits.tooManyForms(), place);
        }
        Limits.checkInterrupt();
    }

    public Node call(Form form, int place, Operand... operands) {
        count(place);
        return new Node.Call(form, List.of(operands), place);
    }

    public Node variable(int level, int place) {
        count(place);
        return new Node.Variable(level, place);
    }

    public Node variable(String name, int place) {
        Integer level = variables.levelOf(name);
        if (level == null) {
            throw failure(variables.unbound(name, List.of()), place);
        }
        return variable(level, place);
    }

    public Operand literal(Codec<?> codec, String text, int place) {
        try {
            return new Operand.Literal(codec.read(text));
        } catch (SymanticsException e) {
            throw failure(e.problem(), place);
        }
    }

    /** Reads a body with its variables in scope. */
    public Operand binder(List<Declared> declared, Supplier<Node> body) {
        List<Optional<Type<?>>> types = new ArrayList<>(declared.size());
        List<String> names = new ArrayList<>(declared.size());
        for (Declared variable : declared) {
            variables.bind(variable.name());
            types.add(variable.type());
            names.add(variable.name());
        }
        Node node = body.get();
        declared.forEach(variable -> variables.unbind());
        return new Operand.Binder(List.copyOf(types), List.copyOf(names), node);
    }

    /** Counts something that takes as much memory as a form and is none, and says if there is room for it. */
    public boolean admitsExtra() {
        return ++extras <= Math.max(limits.maxForms(), Limits.DEFAULT.maxForms());
    }

    /** Warns if a form is deprecated, or was called by a former name. */
    public void noteUse(Form form, String name, int place) {
        boolean plain = form.writing().deprecation().isEmpty()
                && form.writing().formerNames().isEmpty();
        if (!plain && problems.wantsWarnings()) {
            vocabulary.warning(form, name).ifPresent(warning -> problems.warn(locator.locate(warning, place)));
        }
    }

    public static Problem wrongArity(String name, String wanted, String found) {
        String message = Problem.quote(name) + " takes " + wanted + (wanted.equals("1") ? " argument" : " arguments");
        return Problem.of(ProblemKind.ARITY, message + ", found " + found);
    }

    public SymanticsException failure(Problem problem, int place) {
        return locator.locate(problem, place).exception();
    }
}
