package dev.symantics.serialize.internal.print;

import dev.symantics.Term;
import dev.symantics.form.Form;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.internal.tree.Typing;
import dev.symantics.internal.tree.Unifier;
import dev.symantics.serialize.internal.elaborate.Input;
import dev.symantics.serialize.internal.elaborate.Setting;
import dev.symantics.serialize.internal.grammar.Functions;
import dev.symantics.serialize.internal.grammar.Grammar;
import dev.symantics.serialize.internal.grammar.Words;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A term with its inputs taken off the front: what a text spells, and a reader wraps in functions again.
 *
 * @param setting has the inputs, which are the variables of the first levels
 * @param type the type of the node
 * @param size about how many forms it has
 */
record Body(Setting setting, Node node, Type<?> type, int size) {
    /**
     * A term under a reader's inputs. If the reader has none, those outer functions are taken for inputs which text
     * could not write as functions.
     *
     * @throws SymanticsException if the term is no function of the reader's inputs
     */
    static Body of(Term<?, ?> term, Setting given) {
        Node tree = ClosedTerm.of(term).tree();
        Setting setting = given.inputs().isEmpty() ? withOwnInputs(term, given) : given;
        Functions functions = setting.vocabulary().grammar().functions();
        int count = setting.inputs().size();
        Type<?> type = count == 0 ? term.type() : resultOf(term, setting);
        List<Operand.Binder> outer = Bindings.outer(tree, count, functions);
        Node node = outer.isEmpty() ? tree : outer.getLast().body();
        int level = outer.size();
        if (level < count) {
            // A pass may leave a function that is no lambda. It is then applied to the other inputs.
            if (functions.application() == null) {
                throw Printer.cannotWrite(term.language(), "it does not start with a function for each input");
            }
            node = new Bindings.Copies(term.size()).of(node, level, count - level);
            for (; level < count; level++) {
                node = new Node.Call(functions.application(), List.of(node, new Node.Variable(level, 0)), 0);
            }
        }
        return new Body(setting, node, type, term.size());
    }

    Body with(Node other) {
        return new Body(setting, other, type, size);
    }

    /** The node in a function of each input. */
    Node closed() {
        Node tree = node;
        for (int i = 0; i < setting.inputs().size(); i++) {
            Form lambda = Objects.requireNonNull(
                    setting.vocabulary().grammar().functions().lambda());
            tree = new Node.Call(lambda, List.of(new Operand.Binder(List.of(Optional.empty()), tree)), 0);
        }
        return tree;
    }

    private static Type<?> resultOf(Term<?, ?> term, Setting setting) {
        Unifier unifier = new Unifier();
        Unifier.Cell result = unifier.unknown();
        Unifier.Cell function = result;
        for (Input input : setting.inputs().reversed()) {
            function = unifier.function(unifier.flexible(input.type()), function);
        }
        if (!unifier.unify(function, unifier.flexible(term.type())) || unifier.isCyclic()) {
            String wanted = setting.functionTo(Type.variable(0)).toString();
            throw Typing.mismatch(wanted, term.type().toString(), ": the term does not take the reader's inputs")
                    .exception();
        }
        return unifier.solution(result);
    }

    private static Setting withOwnInputs(Term<?, ?> term, Setting setting) {
        Grammar grammar = setting.vocabulary().grammar();
        List<Operand.Binder> outer = Bindings.outer(ClosedTerm.of(term).tree(), Integer.MAX_VALUE, grammar.functions());
        if (outer.isEmpty()) {
            return setting;
        }
        BitSet filled = new BitSet();
        BitSet named = new BitSet();
        findUses(outer.getLast().body(), filled, named);
        int count = grammar.functions().areHidden() ? outer.size() : filled.previousSetBit(outer.size() - 1) + 1;
        Spellings spellings = new Spellings(grammar, term.language().dialect());
        Naming naming = new Naming(name -> spellings.name(name) != null);
        List<Naming.Variable> variables = new ArrayList<>();
        for (int level = 0; level < count; level++) {
            variables.add(naming.declare(outer.get(level), 0));
            naming.enter(variables.getLast());
        }
        IntStream.range(0, count).forEach(naming::use);
        naming.finish();
        List<Input> inputs = new ArrayList<>();
        Type<?> type = term.type();
        for (int level = 0; level < count; level++, type = type.arguments().getLast()) {
            inputs.add(new Input(
                    Words.normal(variables.get(level).name()),
                    type.arguments().getFirst(),
                    named.get(level) || !filled.get(level)));
        }
        return new Setting(setting.vocabulary(), setting.limits(), inputs, setting.library(), setting.terms());
    }

    /** Finds the levels of the variables that fill {@code @Input} parameters, and of those that text must name. */
    private static void findUses(Operand operand, BitSet filled, BitSet named) {
        switch (operand) {
            case Node.Variable variable -> named.set(variable.level());
            case Node.Call call -> {
                for (int i = 0; i < call.operands().size(); i++) {
                    if (call.form().writing().isInput(i) && call.operands().get(i) instanceof Node.Variable input) {
                        filled.set(input.level());
                    } else {
                        findUses(call.operands().get(i), filled, named);
                    }
                }
            }
            case Operand.Many many -> many.nodes().forEach(node -> findUses(node, filled, named));
            case Operand.Binder binder -> findUses(binder.body(), filled, named);
            case Operand.Literal ignored -> {}
        }
    }
}
