package dev.symantics.serialize.internal.print;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.form.Writing;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.serialize.internal.grammar.Functions;
import dev.symantics.serialize.internal.grammar.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the forms that name a value, and does without {@code let} in a language that hides it. A library's {@code
 * adult(user)} is {@code let p = user in p.age >= 18}, and so is written {@code user.age >= 18}. An argument that takes
 * work to compute is named by the language's own form for that, if it has one, like {@code cel.bind(p, users[0], p.age
 * >= 18)}.
 */
final class Bindings {
    /** A longer row of fields is not worth repeating. */
    private static final int MOST_FIELDS_REPEATED = 4;

    /** Which values take the place of their variables. The others are bound. */
    enum Substituted {
        SIMPLE,
        VARIABLES,
        ALL
    }

    /** What a variable of the old tree has become: a term that was made when so many variables were in scope. */
    private record Replacement(Node node, int level) {}

    private final Functions functions;
    private final @Nullable Form binding;
    private final Substituted substituted;
    private final Copies copies;
    private final List<Replacement> replacements = new ArrayList<>();
    private int level;

    private Bindings(Body body, Substituted substituted) {
        Vocabulary vocabulary = body.setting().vocabulary();
        this.functions = vocabulary.grammar().functions();
        this.binding = vocabulary.language().forms().stream()
                .filter(form -> isBinding(form) && !vocabulary.grammar().isHidden(form))
                .findFirst()
                .orElse(null);
        this.substituted = substituted;
        this.copies =
                new Copies(Math.max(body.setting().limits().maxForms(), MOST_FIELDS_REPEATED * (long) body.size()));
        bind(body.setting().inputs().size());
    }

    /** The same rule with no function that is applied on the spot. */
    static Body withoutLet(Body body, Substituted substituted) {
        return body.with(new Bindings(body, substituted).node(body.node()));
    }

    static boolean hasLet(Operand operand, Functions functions) {
        return switch (operand) {
            case Node.Call call -> ofLet(call, functions) != null || anyHasLet(call.operands(), functions);
            case Operand.Many many -> anyHasLet(many.nodes(), functions);
            case Operand.Binder binder -> hasLet(binder.body(), functions);
            default -> false;
        };
    }

    private static boolean anyHasLet(List<? extends Operand> operands, Functions functions) {
        for (Operand operand : operands) {
            if (hasLet(operand, functions)) {
                return true;
            }
        }
        return false;
    }

    /** The binders of the functions that a term starts with, up to some number of them. */
    static List<Operand.Binder> outer(Node tree, int most, Functions functions) {
        List<Operand.Binder> outer = new ArrayList<>();
        for (Operand.Binder binder = ofLambda(tree, functions);
                binder != null && outer.size() < most;
                binder = ofLambda(binder.body(), functions)) {
            outer.add(binder);
        }
        return outer;
    }

    static Operand.@Nullable Binder ofLambda(Operand node, Functions functions) {
        return node instanceof Node.Call call && call.form().equals(functions.lambda())
                ? (Operand.Binder) call.operands().getFirst()
                : null;
    }

    /** The binder of {@code (\x -> body) value}; null for any other node. */
    static Operand.@Nullable Binder ofLet(Node.Call call, Functions functions) {
        return call.form().equals(functions.application())
                ? ofLambda(call.operands().getFirst(), functions)
                : null;
    }

    /**
     * Whether a form takes any {@code A} and a function from it to any {@code B}, and gives a {@code B}. It can only
     * apply that.
     */
    static boolean isBinding(Form form) {
        return form.parameters().size() == 2
                && form.parameters().getFirst() instanceof Parameter.Single value
                && form.parameters().getLast() instanceof Parameter.Binder binder
                && value.type().isVariable()
                && binder.variables().equals(List.of(value.type()))
                && binder.body().isVariable()
                && !binder.body().equals(value.type())
                && binder.body().equals(form.result())
                && form.writing().phrase().isEmpty();
    }

    private Node node(Node node) {
        if (node instanceof Node.Variable variable) {
            Replacement replacement = replacements.get(variable.level());
            return copies.of(replacement.node, replacement.level, level - replacement.level);
        }
        Node.Call call = (Node.Call) node;
        Operand.Binder let = ofLet(call, functions);
        if (let == null) {
            return rebuilt(call, this::node, this::binder);
        }
        Node value = node((Node) call.operands().getLast());
        if (binding != null && !isSubstituted(value)) {
            Operand.Binder unstated = new Operand.Binder(List.of(Optional.empty()), let.names(), let.body());
            return new Node.Call(binding, List.of(value, binder(unstated)), call.place());
        }
        replacements.add(new Replacement(value, level));
        Node body = node(let.body());
        replacements.removeLast();
        return body;
    }

    private Operand.Binder binder(Operand.Binder binder) {
        int count = binder.variables().size();
        bind(count);
        Node body = node(binder.body());
        replacements.subList(replacements.size() - count, replacements.size()).clear();
        level -= count;
        return new Operand.Binder(binder.variables(), binder.names(), body);
    }

    private void bind(int count) {
        for (int i = 0; i < count; i++) {
            replacements.add(new Replacement(new Node.Variable(level, 0), ++level));
        }
    }

    private boolean isSubstituted(Node value) {
        return switch (substituted) {
            case SIMPLE -> isSimple(value, MOST_FIELDS_REPEATED);
            case VARIABLES -> value instanceof Node.Variable;
            case ALL -> true;
        };
    }

    /** A variable, a literal, or a few fields of one. */
    private static boolean isSimple(Operand operand, int fields) {
        if (!(operand instanceof Node.Call call)) {
            return operand instanceof Node.Variable || operand instanceof Operand.Literal;
        }
        Writing writing = call.form().writing();
        return fields > 0
                && (writing.isBare() || !writing.fieldNames().isEmpty())
                && call.operands().stream().allMatch(inner -> isSimple(inner, fields - 1));
    }

    private static Node rebuilt(Node.Call call, UnaryOperator<Node> ofNode, UnaryOperator<Operand.Binder> ofBinder) {
        List<Operand> operands = new ArrayList<>(call.operands().size());
        for (Operand operand : call.operands()) {
            operands.add(
                    switch (operand) {
                        case Node node -> ofNode.apply(node);
                        case Operand.Literal literal -> literal;
                        case Operand.Many many ->
                            new Operand.Many(many.nodes().stream().map(ofNode).toList());
                        case Operand.Binder binder -> ofBinder.apply(binder);
                    });
        }
        return new Node.Call(call.form(), operands, call.place());
    }

    /**
     * Copies terms to places with more variables in scope. Copies of copies grow exponentially, so the forms are
     * counted.
     */
    static final class Copies {
        private long room;

        Copies(long room) {
            this.room = room;
        }

        /** A copy in which the variables from a level on, which are the term's own, are some levels deeper. */
        Node of(Node node, int own, int deeper) {
            if (room-- <= 0) {
                throw Problem.of(
                                ProblemKind.LIMIT,
                                "with its definitions written out, the term is larger than the size limit")
                        .exception();
            }
            return switch (node) {
                case Node.Variable(int level, int place) ->
                    new Node.Variable(level < own ? level : level + deeper, place);
                case Node.Call call ->
                    rebuilt(
                            call,
                            inner -> of(inner, own, deeper),
                            binder -> new Operand.Binder(
                                    binder.variables(), binder.names(), of(binder.body(), own, deeper)));
            };
        }
    }
}
