package dev.symantics.testkit;

import dev.symantics.Lang;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.base.LamSymForms;
import dev.symantics.form.Parameter;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.internal.tree.Locator;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.internal.tree.Typing;
import dev.symantics.testkit.Trees.Part;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proposes smaller terms, the boldest first. It edits the tree freely, and keeps those edits that the type checker
 * accepts and that lower the {@link #weight}, so shrinking ends.
 */
final class Shrinker<L> {
    private static final long NODE_WEIGHT = 1L << 32;
    private static final long VARIABLE_WEIGHT = 1L << 20;
    private static final long CHARACTER_WEIGHT = 1L << 8;

    private final Lang<L> language;
    private final TypingRules rules;
    private final Samples samples;

    Shrinker(Lang<L> language, TypingRules rules, Samples samples) {
        this.language = language;
        this.rules = rules;
        this.samples = samples;
    }

    /**
     * The measure that shrinking lowers. The number of nodes matters most. Next comes the number of variables, since a
     * binder can be removed once its variable is unused. Last come the lengths of literals, and stated types.
     */
    static long weight(Node tree) {
        long weight = 0;
        for (Part part : Trees.parts(new Part(tree, 0))) {
            weight += NODE_WEIGHT + (part.node() instanceof Node.Call call ? ownWeight(call) : VARIABLE_WEIGHT);
        }
        return weight;
    }

    private static long ownWeight(Node.Call call) {
        long weight = 0;
        for (int i = 0; i < call.operands().size(); i++) {
            Operand operand = call.operands().get(i);
            if (operand instanceof Operand.Literal literal
                    && call.form().parameters().get(i) instanceof Parameter.Literal parameter) {
                String text = parameter.codec().write(literal.value());
                weight += text.length() * CHARACTER_WEIGHT + text.chars().sum();
            } else if (operand instanceof Operand.Binder binder) {
                weight += binder.variables().stream().flatMap(Optional::stream).count();
            }
        }
        return weight;
    }

    <A> Stream<Term<L, A>> atType(Term<L, ?> term, Type<A> type) {
        Node tree = ClosedTerm.of(term).tree();
        long weight = weight(tree);
        Typing typing = Typing.of(tree, type);
        return Trees.parts(new Part(tree, 0)).stream()
                .flatMap(part -> replacements(part, typing)
                        .map(replacement -> replaced(new Part(tree, 0), part.node(), replacement))
                        .filter(edited -> weight(edited) < weight)
                        .flatMap(edited -> checked(edited, type)));
    }

    Stream<Term<L, ?>> atAnyType(Term<L, ?> term) {
        Node tree = ClosedTerm.of(term).tree();
        Typing typing = Typing.of(tree, term.type());
        Stream<Term<L, ?>> closedParts = Trees.parts(new Part(tree, 0)).stream()
                .skip(1)
                .filter(part -> !Trees.uses(part, level -> level < part.level()))
                .flatMap(part -> checked(Trees.moved(part, 0), ground(typing.typeOf(part.node()))));
        return Stream.concat(closedParts, atType(term, term.type()));
    }

    private Stream<Node> replacements(Part part, Typing typing) {
        Stream<Node> small = small(part, typing).stream();
        Stream<Node> variables = IntStream.range(0, part.level()).mapToObj(Trees::variable);
        Stream<Node> inner = Trees.parts(part).stream().skip(1).flatMap(each -> lifted(each, part.level(), typing));
        Stream<Node> edits = part.node() instanceof Node.Call call
                ? Stream.concat(inlined(call, part.level()), withPlainerOperand(call))
                : Stream.empty();
        return Stream.of(small, variables, inner, edits).flatMap(Function.identity());
    }

    private Optional<Node> small(Part part, Typing typing) {
        return new RandomTrees(rules, samples, new SplittableRandom(0))
                .small(ground(typing.typeOf(part.node())), new Context(part.level(), List.of(), List.of()));
    }

    /**
     * A part, made fit to replace a node that encloses it. It loses the binders between the two, so each use of their
     * variables is replaced by a small term.
     */
    private Stream<Node> lifted(Part part, int level, Typing typing) {
        IntPredicate leftBehind = bound -> bound >= level && bound < part.level();
        Part freed = new Part(withoutVariables(part, leftBehind, typing), part.level());
        return Trees.uses(freed, leftBehind) ? Stream.empty() : Stream.of(Trees.moved(freed, level));
    }

    private Node withoutVariables(Part part, IntPredicate levels, Typing typing) {
        return part.node() instanceof Node.Variable variable && levels.test(variable.level())
                ? small(part, typing).orElse(variable)
                : Trees.mapChildren(part, child -> withoutVariables(child, levels, typing));
    }

    private static Stream<Node> inlined(Node.Call call, int level) {
        return call.form().equals(LamSymForms.APP)
                        && call.operands().getFirst() instanceof Node.Call function
                        && function.form().equals(LamSymForms.LAM)
                        && function.operands().getFirst() instanceof Operand.Binder binder
                        && call.operands().getLast() instanceof Node value
                ? Stream.of(Trees.substituted(binder.body(), new Part(value, level)))
                : Stream.empty();
    }

    private Stream<Node> withPlainerOperand(Node.Call call) {
        List<Node> calls = new ArrayList<>();
        for (int i = 0; i < call.operands().size(); i++) {
            for (Operand plainer :
                    plainer(call.operands().get(i), call.form().parameters().get(i))) {
                List<Operand> operands = new ArrayList<>(call.operands());
                operands.set(i, plainer);
                calls.add(new Node.Call(call.form(), operands, 0));
            }
        }
        return calls.stream();
    }

    private List<? extends Operand> plainer(Operand operand, Parameter parameter) {
        return switch (operand) {
            case Operand.Literal(Object value)
            when parameter instanceof Parameter.Literal literal ->
                samples.plainer(Type.of(literal.codec().type()), value).stream()
                        .map(Operand.Literal::new)
                        .toList();
            case Operand.Many(List<Node> nodes) ->
                IntStream.range(0, nodes.size())
                        .mapToObj(i -> {
                            List<Node> fewer = new ArrayList<>(nodes);
                            fewer.remove(i);
                            return new Operand.Many(fewer);
                        })
                        .toList();
            case Operand.Binder(var variables, var names, var body) ->
                List.of(new Operand.Binder(Collections.nCopies(variables.size(), Optional.empty()), body));
            default -> List.of();
        };
    }

    @SuppressWarnings("ReferenceEquality") // a node is known by its identity
    private static Node replaced(Part part, Node old, Node replacement) {
        return part.node() == old ? replacement : Trees.mapChildren(part, child -> replaced(child, old, replacement));
    }

    /** A type that nothing decides may as well be {@code Int}. */
    private static Type<?> ground(Type<?> type) {
        return type.isVariable()
                ? Type.INT
                : Type.generic(
                        type.javaClass(),
                        type.arguments().stream().<Type<?>>map(Shrinker::ground).toList());
    }

    private <A> Stream<Term<L, A>> checked(Node tree, Type<A> type) {
        return SymanticsException.<Term<L, A>>catching(
                        () -> ClosedTerm.check(language, Trees.copy(tree), type, Locator.NOWHERE))
                .toJavaStream();
    }
}
