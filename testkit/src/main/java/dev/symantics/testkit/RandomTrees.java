package dev.symantics.testkit;

import static dev.symantics.base.ExpSymForms.ADD;
import static dev.symantics.base.ExpSymForms.LIT;
import static dev.symantics.base.LamSymForms.APP;
import static dev.symantics.base.LamSymForms.LAM;
import static dev.symantics.boolfix.BoolSymForms.IF;
import static dev.symantics.boolfix.BoolSymForms.LEQ;
import static dev.symantics.boolfix.FixSymForms.FIX;
import static dev.symantics.testkit.Trees.call;

import dev.symantics.Depth;
import dev.symantics.form.Parameter;
import dev.symantics.form.Writing;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.testkit.Context.Usable;
import dev.symantics.testkit.TypingRules.Use;
import dev.symantics.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Makes random well-typed trees by reading typing rules backwards: to make a term of a type, pick a rule that concludes
 * that type, and make a term for each of its premises.
 *
 * <p>For example, asked for an {@code Int} it may pick {@code if}, whose premises are a {@code Bool} and two {@code
 * Int}s. They share what is left of the size. The {@code Bool} may become {@code x <= 3}, and an {@code Int} with no
 * size left becomes a variable or a literal.
 *
 * <p>A premise may be impossible: the language may have no way to make a {@code String}, say. To avoid throwing a large
 * tree away, each rule is first tried with a {@link #placeholder} for each premise, and used only if that works.
 */
final class RandomTrees {
    /** How many forms deep the search for a small term goes, not counting those that make the type smaller. */
    private static final int SEARCH_DEPTH = 3;

    /** How many forms may be wrapped around a variable to reach a wanted type. In {@code f 1 2} there are two. */
    private static final int LONGEST_USE = 4;

    private static final int ATTEMPTS = 4;
    private static final long MAX_ROUNDS = 5;

    /** How many phrases may stand in one another, as the arms of a {@code case} do, before one must end the row. */
    private static final int DEEPEST_PHRASE = 3;

    /** Makes a term of a type in a context, for one premise of a rule. It gives nothing if it finds none. */
    private interface PremiseMaker extends BiFunction<Type<?>, Context, Optional<Node>> {}

    private final TypingRules rules;
    private final Samples samples;
    private final RandomGenerator random;
    private int phraseDepth;

    RandomTrees(TypingRules rules, Samples samples, RandomGenerator random) {
        this.rules = rules;
        this.samples = samples;
        this.random = random;
    }

    /** A type for a whole term. It is a function of each input that there are samples of. */
    Type<?> anyType() {
        Type<?> type = rules.randomType(random, 3);
        while (rules.hidesFunctions() && type.isFunction()) {
            type = type.arguments().getLast();
        }
        for (Type<?> input : rules.inputTypes().reversed()) {
            type = samples.has(input) ? Type.function(input, type) : type;
        }
        return type;
    }

    /** A closed term of up to about a size. */
    Optional<Node> term(Type<?> type, int size) {
        int aim = 1 + (int) (size * Math.sqrt(random.nextDouble()));
        return Depth.run(aim, () -> withInputs(type, Context.EMPTY, aim).map(Trees::copy));
    }

    /** A term as a reader makes it: a function of each input in turn, around the rest. */
    private Optional<Node> withInputs(Type<?> type, Context context, int size) {
        Type<?> argument = type.isFunction() ? type.arguments().getFirst() : null;
        boolean filled = argument != null
                && rules.inputTypes().contains(argument)
                && context.inputs().stream().noneMatch(input -> input.type().equals(argument));
        if (argument == null || !(filled || rules.hidesFunctions())) {
            return placeholder(type, context).flatMap(possible -> grow(type, context, size));
        }
        return withInputs(
                        type.arguments().getLast(),
                        filled ? context.withInput(argument) : context.binding(List.of(argument)),
                        size)
                .map(body -> call(LAM, stating(List.of(argument), body)));
    }

    Optional<Node> small(Type<?> type, Context context) {
        return small(type, context, SEARCH_DEPTH);
    }

    /**
     * Tests cheaply whether a type has a term in a context. The node that it gives need not have that type, so callers
     * look only at whether there is one.
     */
    private Optional<Node> placeholder(Type<?> type, Context context) {
        return rules.hasConstant(type) ? Optional.of(Trees.variable(0)) : small(type, context);
    }

    private Optional<Node> grow(Type<?> type, Context context, int size) {
        for (int i = 0; i < ATTEMPTS && size > 1; i++) {
            int roll = random.nextInt(100);
            Optional<Node> node;
            if (roll < 30 && !context.usables().isEmpty()) {
                node = use(pickUsable(context), type, context, sharing(size - 2, 1), this::placeholder);
            } else if (roll >= 85 && size > 4 && rules.has(LAM, APP)) {
                node = let(type, context, size);
            } else if (roll >= 80 && size > 12 && rules.has(LAM, APP, FIX, IF, LEQ, LIT, ADD)) {
                node = countdown(type, context, size);
            } else {
                node = form(type, context, size);
            }
            if (node.isPresent()) {
                return node;
            }
        }
        return small(type, context);
    }

    private Optional<Node> form(Type<?> type, Context context, int size) {
        List<TypingRule> candidates = rules.giving(type);
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        int own = (int) candidates.stream()
                .filter(rule -> !rule.form().result().isVariable())
                .count();
        TypingRule rule = Chance.<TypingRule>pick(random, candidates, candidate -> weight(candidate, own))
                .closed(() -> someType(context));
        return apply(rule, context, this::placeholder)
                .flatMap(possible -> apply(rule, context, sharing(size - 1, rule.premises())));
    }

    /**
     * How often to pick a rule. A type such as {@code Int} may have dozens of forms of its own, which would crowd out
     * those that give any type, such as {@code if}. So the former share one weight, and the latter have one each.
     */
    private static int weight(TypingRule rule, int ownForms) {
        if (rule.mayLoop() || rule.premises() == 0) {
            return rule.mayLoop() ? 4 : 8;
        }
        return rule.form().result().isVariable() ? 100 : 1 + 500 / ownForms;
    }

    /** Makes so many premises, which share a size at random. */
    private PremiseMaker sharing(int size, int premises) {
        return new PremiseMaker() {
            private int sizeLeft = size;
            private int premisesLeft = premises;

            @Override
            public Optional<Node> apply(Type<?> type, Context context) {
                int fair = Math.max(sizeLeft, 0) / Math.max(premisesLeft, 1);
                int share = premisesLeft-- == 1 ? fair : fair / 3 + random.nextInt(fair + 1);
                sizeLeft -= share;
                return grow(type, context, share);
            }
        };
    }

    private Optional<Node> let(Type<?> type, Context context, int size) {
        Type<?> bound = someType(context);
        PremiseMaker maker = sharing(size - 2, 2);
        return placeholder(bound, context)
                .flatMap(possible -> maker.apply(bound, context))
                .flatMap(value ->
                        binder(List.of(bound), type, context, maker).map(body -> call(APP, call(LAM, body), value)));
    }

    /**
     * Recursion that ends: {@code (fix self. \n -> if n <= 0 then base else step) rounds}, where the step may use
     * {@code self (n - 1)}. A random {@code fix} nearly always either ignores its variable or loops.
     */
    private Optional<Node> countdown(Type<?> type, Context context, int size) {
        Node self = Trees.variable(context.level());
        Node n = Trees.variable(context.level() + 1);
        Node again = call(APP, self, call(ADD, n, number(-1)));
        Context inside = context.hiding().binding(List.of(Type.INT));
        PremiseMaker maker = sharing(size - 8, 1);
        return grow(type, inside, 3)
                .flatMap(base -> maker.apply(type, inside.offering(again, type))
                        .map(step -> call(IF, call(LEQ, n, number(0)), base, step)))
                .map(body -> call(LAM, stating(List.of(Type.INT), body)))
                .map(function -> call(FIX, stating(List.of(Type.function(Type.INT, type)), function)))
                .map(loop -> call(APP, loop, number(random.nextLong(MAX_ROUNDS + 1))));
    }

    private static Node number(long n) {
        return call(LIT, new Operand.Literal(n));
    }

    /** A small term of a type: usually a variable, if one fits, and otherwise as few forms as possible. */
    private Optional<Node> small(Type<?> type, Context context, int depth) {
        List<Usable> exact = context.usables().stream()
                .filter(usable -> usable.type().equals(type))
                .toList();
        if (!exact.isEmpty() && Chance.percent(random, 75)) {
            return Optional.of(pickUsable(exact).term());
        }
        PremiseMaker premise = (part, inside) -> type.arguments().contains(part)
                ? small(part, inside, depth)
                : depth == 0 || part.equals(type) ? Optional.empty() : small(part, inside, depth - 1);
        List<TypingRule> candidates = Chance.shuffled(random, rules.giving(type));
        candidates.removeIf(rule -> rule.form().result().isVariable() || rule.mayLoop());
        candidates.sort(Comparator.comparingInt(TypingRule::premises));
        for (TypingRule rule : candidates) {
            if (rule.premises() > 0 && !exact.isEmpty()) {
                break;
            }
            Optional<Node> node = apply(rule.closed(() -> someType(context)), context, premise);
            if (node.isPresent()) {
                return node;
            }
        }
        if (!exact.isEmpty()) {
            return Optional.of(pickUsable(exact).term());
        }
        return depth == 0
                ? Optional.empty()
                : context.usables().reversed().stream()
                        .flatMap(usable -> use(usable, type, context, shallower(depth), shallower(depth)).stream())
                        .findFirst();
    }

    private PremiseMaker shallower(int depth) {
        return (type, context) -> small(type, context, depth - 1);
    }

    /**
     * A term of a type that is built around a variable. For {@code f : Int -> Int -> Bool} and the type {@code Bool},
     * that is {@code f a b}. The search for the forms to wrap around it is breadth-first.
     *
     * @param maker makes the other operands, {@code a} and {@code b}
     * @param check is tried first, to see cheaply that those operands can be made
     */
    private Optional<Node> use(Usable usable, Type<?> type, Context context, PremiseMaker maker, PremiseMaker check) {
        record Path(Type<?> reached, io.vavr.collection.List<Use> uses) {}
        Deque<Path> paths = new ArrayDeque<>(List.of(new Path(usable.type(), io.vavr.collection.List.empty())));
        Set<Type<?>> seen = new HashSet<>();
        while (!paths.isEmpty()) {
            Path path = paths.removeFirst();
            for (Use use : Chance.<Use>shuffled(random, rules.taking(path.reached()))) {
                TypingRule rule = use.rule()
                        .matching(use.rule().form().result(), type)
                        .orElse(use.rule())
                        .closed(() -> someType(context));
                var uses = path.uses().append(new Use(rule, use.position()));
                if (rule.result().equals(type)) {
                    return around(usable.term(), uses, context, check)
                            .flatMap(possible -> around(usable.term(), uses, context, maker));
                } else if (uses.size() < LONGEST_USE && seen.add(rule.result())) {
                    paths.add(new Path(rule.result(), uses));
                }
            }
        }
        return Optional.empty();
    }

    /** Wraps a node in each of some forms in turn, and makes their other operands. */
    private Optional<Node> around(Node innermost, Iterable<Use> uses, Context context, PremiseMaker maker) {
        Optional<Node> node = Optional.of(innermost);
        for (Use use : uses) {
            node = node.flatMap(inner -> apply(use.rule(), context, maker, use.position(), Optional.of(inner)));
        }
        return node;
    }

    private Optional<Node> apply(TypingRule rule, Context context, PremiseMaker maker) {
        return apply(rule, context, maker, -1, Optional.empty());
    }

    /** A call of a rule's form, with a known term at one position. */
    private Optional<Node> apply(
            TypingRule rule, Context context, PremiseMaker maker, int position, Optional<Node> known) {
        List<Operand> operands = new ArrayList<>();
        while (operands.size() < rule.form().parameters().size()) {
            Optional<? extends Operand> operand =
                    operands.size() == position ? known : operand(rule, operands.size(), context, maker);
            if (operand.isEmpty()) {
                return Optional.empty();
            }
            operands.add(operand.get());
        }
        return Optional.of(new Node.Call(rule.form(), operands, 0));
    }

    private Optional<? extends Operand> operand(TypingRule rule, int index, Context context, PremiseMaker terms) {
        Writing writing = rule.form().writing();
        PremiseMaker maker = writing.phraseAt(index)
                .<PremiseMaker>map(phrase -> (type, inside) -> phrase(phrase, type, inside, terms))
                .orElse(terms);
        return switch (rule.form().parameters().get(index)) {
            case Parameter.Literal literal -> {
                Type<?> type = Type.of(literal.codec().type());
                boolean isName = writing.fieldNames().contains("") && type.javaClass() == String.class;
                yield Optional.of(new Operand.Literal(isName ? samples.pickName(random) : samples.pick(type, random)));
            }
            case Parameter.Single single
            when writing.isInput(index) && rules.inputTypes().contains(single.type()) ->
                context.inputs().stream()
                        .filter(input -> input.type().equals(single.type()))
                        .map(Usable::term)
                        .findFirst();
            case Parameter.Single single -> maker.apply(rule.apply(single.type()), context);
            case Parameter.Many many -> many(rule, index, rule.apply(many.element()), context, maker);
            case Parameter.Binder binder ->
                binder(rule.apply(binder.variables()), rule.apply(binder.body()), context, maker);
        };
    }

    private Optional<Node> phrase(String phrase, Type<?> type, Context context, PremiseMaker maker) {
        List<TypingRule> candidates = Chance.shuffled(random, rules.phrasesGiving(phrase, type));
        candidates.removeIf(rule -> phraseDepth >= DEEPEST_PHRASE
                && IntStream.range(0, rule.form().parameters().size())
                        .anyMatch(i -> rule.form().writing().phraseAt(i).isPresent()));
        phraseDepth++;
        Optional<Node> node = Optional.empty();
        for (int i = 0; node.isEmpty() && i < candidates.size(); i++) {
            node = apply(candidates.get(i).closed(() -> someType(context)), context, maker);
        }
        phraseDepth--;
        return node;
    }

    /** Where forms share their brackets, a list with nothing to tell them apart would be read as the first form's. */
    private Optional<Operand> many(TypingRule rule, int index, Type<?> element, Context context, PremiseMaker maker) {
        boolean mustDiffer = rules.isLaterOverload(rule.form());
        List<Node> nodes = new ArrayList<>();
        while (nodes.size() < 5
                && ((mustDiffer && nodes.isEmpty()) || Chance.percent(random, nodes.isEmpty() ? 85 : 55))) {
            Optional<Node> node = maker.apply(element, context);
            if (node.isEmpty()) {
                break;
            }
            nodes.add(node.get());
        }
        boolean ofPhrases = rule.form().writing().phraseAt(index).isPresent();
        return mustDiffer && nodes.stream().allMatch(node -> ofPhrases && isWrapped(node))
                ? Optional.empty()
                : Optional.of(new Operand.Many(Chance.shuffled(random, nodes)));
    }

    /** Whether a phrase is a lone hole, and so looks like any term. */
    private static boolean isWrapped(Node phrase) {
        return phrase instanceof Node.Call call
                && call.form().writing().templates().stream()
                        .anyMatch(template -> template.pieces().size() == 1);
    }

    private Optional<Operand> binder(List<Type<?>> variables, Type<?> body, Context context, PremiseMaker maker) {
        return maker.apply(body, context.binding(variables)).map(node -> stating(variables, node));
    }

    /** A binder, which now and then states the types of its variables. */
    private Operand stating(List<Type<?>> variables, Node body) {
        List<Optional<Type<?>>> stated = new ArrayList<>();
        for (Type<?> type : variables) {
            stated.add(Chance.percent(random, 20) && rules.canName(type) ? Optional.of(type) : Optional.empty());
        }
        return new Operand.Binder(stated, body);
    }

    /** A type for a variable that the conclusion leaves open: often one that the context has a use for. */
    private Type<?> someType(Context context) {
        return !context.usables().isEmpty() && Chance.percent(random, 30)
                ? Chance.pick(
                        random, TypingRule.parts(pickUsable(context).type()).toList())
                : rules.randomType(random, 2);
    }

    private Usable pickUsable(Context context) {
        return pickUsable(context.usables());
    }

    /** Picks one at random. It favours the innermost, which has had the fewest chances to be used. */
    private Usable pickUsable(List<Usable> usables) {
        return Chance.percent(random, 40) ? usables.getLast() : Chance.pick(random, usables);
    }
}
