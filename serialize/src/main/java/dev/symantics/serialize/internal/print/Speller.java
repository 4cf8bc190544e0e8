package dev.symantics.serialize.internal.print;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import dev.symantics.form.Notation;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.internal.tree.Typing;
import dev.symantics.serialize.internal.elaborate.Input;
import dev.symantics.serialize.internal.grammar.Functions;
import dev.symantics.serialize.internal.grammar.Grammar;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.grammar.Step;
import dev.symantics.serialize.internal.print.Choices.Kind;
import dev.symantics.serialize.internal.read.StatedTypes;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tree on one line, with the brackets that precedence needs. It does not know which overloads and conversions
 * a reader would choose: the {@link Printer} finds that out, and tells it where to be explicit.
 */
final class Speller {
    /**
     * The types of variables are worked out only for a term of at most this size, since each may be as large as the
     * term.
     */
    private static final int MOST_FORMS_TYPED = 10_000;

    private final Body body;
    private final Lang<?> language;
    private final Grammar grammar;
    private final Notations notations;
    private final Spellings spellings;
    private final Choices choices;
    private final Naming naming;
    private final Map<String, Boolean> suitable = new HashMap<>();

    /** The tokens: strings, and variables whose names are not final yet. */
    private final List<Object> tokens = new ArrayList<>();

    private @Nullable Typing typing;

    Speller(Body body, Notations notations, Choices choices) {
        this.body = body;
        this.language = body.setting().vocabulary().language();
        this.grammar = body.setting().vocabulary().grammar();
        this.notations = notations;
        this.spellings = new Spellings(grammar, language.dialect());
        this.choices = choices;
        this.naming = new Naming(name -> suitable.computeIfAbsent(name, spellings::suitsVariable));
    }

    /**
     * The text, with a blank between any two tokens that the parser does not need to touch.
     *
     * @throws SymanticsException if the language has no way to write some part
     */
    String text() {
        body.setting().inputs().forEach(input -> naming.enterFixed(input.isNamed() ? input.name() : ""));
        term(body.node(), null, Context.OPEN);
        naming.finish();
        Map<String, String> spelled = new HashMap<>();
        return tokens.stream()
                .map(token -> token instanceof Naming.Variable variable
                        ? spelled.computeIfAbsent(variable.name(), name -> spelled(spellings.name(name), name))
                        : (String) token)
                .collect(Collectors.joining(" "));
    }

    private void term(Node written, @Nullable String phrase, Context context) {
        Limits.checkInterrupt();
        Node node = written;
        while (node instanceof Node.Call call && isLeftOut(call, phrase)) {
            node = (Node) call.operands().getFirst();
        }
        if (!(node instanceof Node.Call call)) {
            requirePhrase(phrase, null, "a variable");
            variable((Node.Variable) node);
            return;
        }
        requirePhrase(phrase, call.form().writing().phrase().orElse(null), "'" + call.form() + "'");
        Operand.Binder let = grammar.hasLet() ? Bindings.ofLet(call, grammar.functions()) : null;
        Rule rule = let == null ? ruleFor(call) : null;
        boolean bracketed = phrase == null
                && ((rule == null
                                ? context.bracketsLet()
                                : context.brackets(
                                        rule, spellings.bare(call, rule).startsWith("-"), notations))
                        || choices.isExplicit(Kind.BRACKETS, call));
        Context inner = bracketed ? Context.OPEN : context;
        if (bracketed) {
            tokens.add("(");
        }
        if (let != null) {
            let(let, (Node) call.operands().getLast(), inner);
        } else if (rule != null && Functions.isLambda(rule)) {
            lambda(call, rule, inner);
        } else if (rule != null) {
            steps(call, rule, inner);
        }
        if (bracketed) {
            tokens.add(")");
        }
    }

    private boolean isLeftOut(Node.Call call, @Nullable String phrase) {
        return call.form().writing().isConversion()
                && (phrase != null
                        || notations.usual(call.form()) == null
                        || !choices.isExplicit(Kind.CONVERSION, call));
    }

    private Rule ruleFor(Node.Call call) {
        Rule usual = notations.usual(call.form());
        if (usual == null) {
            throw cannotWrite("its text has no way to write '" + call.form() + "'");
        }
        Rule byName = notations.call(call.form());
        if (byName != null
                && usual.origin() != Rule.Origin.CALL
                && (!spellsLiterals(call, usual)
                        || (isShared(call, usual) && choices.isExplicit(Kind.OVERLOAD, call))
                        || choices.isExplicit(Kind.CALL, call))) {
            return byName;
        }
        Rule joined = notations.joined(call);
        return joined != null
                        && !choices.isExplicit(Kind.OVERLOAD, call.operands().getLast())
                ? joined
                : usual;
    }

    /** A negative number is not spelled, where its sign would be read as a negation. */
    private boolean spellsLiterals(Node.Call call, Rule rule) {
        return rule.steps().stream().allMatch(step -> switch (step) {
            case Step.Literal literal ->
                literal(call, rule, literal) != null && !spellings.readsAsNegation(spellings.bare(call, rule), rule);
            case Step.Name(int parameter) -> name(call, rule, parameter) != null;
            default -> true;
        });
    }

    private boolean isShared(Node.Call call, Rule rule) {
        String literal = spellings.bare(call, rule);
        return literal.isEmpty()
                ? notations.isOverloaded(rule)
                : grammar.literals().rulesFor(spellings.unsigned(literal)).size() > 1;
    }

    private void let(Operand.Binder binder, Node value, Context context) {
        tokens.add("let");
        Naming.Variable variable = declare(binder, 0, false);
        tokens.add("=");
        term(value, null, Context.before("in"));
        tokens.add("in");
        naming.enter(variable);
        term(binder.body(), null, context.last(Rule.LOOSEST, null));
        naming.leave(1);
    }

    /** {@code \x -> \y -> body} is written {@code \x y -> body}. */
    private void lambda(Node.Call first, Rule rule, Context context) {
        tokens.add(Grammar.BACKSLASH);
        int count = 0;
        Node node = first;
        while (node instanceof Node.Call call
                && call.form().equals(first.form())
                && (count == 0 || !notations.isOverloaded(rule))) {
            Operand.Binder binder = (Operand.Binder) call.operands().getFirst();
            naming.enter(declare(binder, 0, true));
            count++;
            node = binder.body();
        }
        tokens.add(((Step.Word) rule.steps().get(2)).text());
        term(node, null, context.last(Rule.LOOSEST, null));
        naming.leave(count);
    }

    private void steps(Node.Call call, Rule rule, Context context) {
        requireInputs(call);
        List<Naming.Variable> variables = new ArrayList<>(0);
        for (int i = 0; i < rule.steps().size(); i++) {
            switch (rule.steps().get(i)) {
                case Step.Word word -> word(rule, i, word);
                case Step.Name(int parameter) -> {
                    String name = (String) valueAt(call, parameter);
                    tokens.add(spelled(name(call, rule, parameter), name));
                    if (i == 0) {
                        naming.useWord(name);
                    }
                }
                case Step.Literal literal ->
                    tokens.add(Objects.requireNonNullElseGet(literal(call, rule, literal), () -> {
                        String value = Problem.quote(literal.codec().write(valueAt(call, literal.parameter())));
                        throw cannotWrite("it has no token for the literal " + value + " of '" + call.form() + "'");
                    }));
                case Step.Variable variable -> {
                    Notation.Variable first = variable.of().getFirst();
                    boolean bracketed = Set.of("->", ":", "").contains(notations.wordAt(rule, i + 1));
                    variables.add(
                            declare((Operand.Binder) call.operands().get(first.parameter()), first.index(), bracketed));
                }
                case Step.Term term -> {
                    term.scope().forEach(index -> naming.enter(variables.get(index)));
                    term(termAt(call, rule, term.parameter()), term.phrase(), context.ofHole(rule, i, notations));
                    naming.leave(term.scope().size());
                }
                case Step.Items items -> items(call, items, context.ofHole(rule, i, notations));
            }
        }
    }

    private void word(Rule rule, int index, Step.Word word) {
        if (index == 0 && !spellings.onlyStartsCalls(word.text())) {
            naming.useWord(word.text());
        } else if (word.isField() && rule.hasWordAt(index - 1, "(")) {
            naming.useWord(word.text());
        }
        if (word.text().equals("(")
                && !word.spaceBefore()
                && index > 0
                && rule.steps().get(index - 1) instanceof Step.Word before
                && !before.spaceAfter()) {
            tokens.add(tokens.removeLast() + "(");
        } else {
            tokens.add(
                    word.isField()
                            ? Objects.requireNonNullElse(spellings.member(word.text()), word.text())
                            : word.text());
        }
    }

    private void items(Node.Call call, Step.Items items, Context ofLast) {
        List<Node> nodes = ((Operand.Many) call.operands().get(items.parameter())).nodes();
        for (int i = 0; i < nodes.size(); i++) {
            if (i > 0) {
                tokens.add(items.separator());
            }
            term(
                    nodes.get(i),
                    items.phrase(),
                    i == nodes.size() - 1 && items.separator().equals(",")
                            ? ofLast
                            : Context.before(items.separator()));
        }
    }

    private Naming.Variable declare(Operand.Binder binder, int index, boolean bracketsType) {
        Naming.Variable variable = naming.declare(binder, index);
        Optional<Type<?>> stated = binder.variables().get(index).filter(type -> StatedTypes.canState(type, language));
        if (stated.isEmpty() && choices.isExplicit(Kind.STATED_TYPE, binder)) {
            stated = inferred(binder, index);
        }
        if (stated.isEmpty()) {
            tokens.add(variable);
        } else {
            String type = ": " + StatedTypes.text(stated.get(), language);
            tokens.addAll(bracketsType ? List.of("(", variable, type, ")") : List.of(variable, type));
        }
        return variable;
    }

    private Optional<Type<?>> inferred(Operand.Binder binder, int index) {
        if (typing == null && body.size() <= MOST_FORMS_TYPED) {
            typing = Typing.of(body.closed(), body.setting().functionTo(body.type()));
        }
        return Optional.ofNullable(typing)
                .<Type<?>>map(types -> types.variablesOf(binder).get(index))
                .filter(type -> type.show(Layout.WIDTH, language::typeName).length() < Layout.WIDTH
                        && type.isGround()
                        && StatedTypes.canState(type, language));
    }

    private void variable(Node.Variable variable) {
        List<Input> inputs = body.setting().inputs();
        if (variable.level() < inputs.size() && !inputs.get(variable.level()).isNamed()) {
            throw cannotWrite("it uses the input '"
                    + inputs.get(variable.level()).name() + "' as a whole, which has no name in text");
        }
        tokens.add(naming.use(variable.level()));
    }

    private void requireInputs(Node.Call call) {
        for (int i = 0; i < call.operands().size(); i++) {
            if (call.form().writing().isInput(i)
                    && !(call.operands().get(i) instanceof Node.Variable variable
                            && variable.level() < body.setting().inputs().size())) {
                throw cannotWrite("'" + call.form()
                        + "' is given something other than an input, and text can give it nothing else");
            }
        }
    }

    private void requirePhrase(@Nullable String wanted, @Nullable String found, String what) {
        if (!Objects.equals(wanted, found)) {
            throw cannotWrite(what
                    + (wanted == null
                            ? " is a phrase, and stands where none is read"
                            : " stands where only the phrase '" + wanted + "' is read"));
        }
    }

    private @Nullable String literal(Node.Call call, Rule rule, Step.Literal step) {
        return spellings.literal(valueAt(call, step.parameter()), step.codec(), isBare(rule) ? rule : null);
    }

    private @Nullable String name(Node.Call call, Rule rule, int parameter) {
        String name = (String) valueAt(call, parameter);
        return rule.steps().size() == 1 ? spellings.name(name) : spellings.member(name);
    }

    private String spelled(@Nullable String spelling, String name) {
        if (spelling == null) {
            throw cannotWrite("it has no way to spell the name " + Problem.quote(name));
        }
        return spelling;
    }

    private SymanticsException cannotWrite(String reason) {
        return Printer.cannotWrite(language, reason);
    }

    private static boolean isBare(Rule rule) {
        return rule.steps().size() == 1
                && rule.steps().getFirst() instanceof Step.Literal
                && rule.form().writing().isBare();
    }

    private static Object valueAt(Node.Call call, int parameter) {
        return ((Operand.Literal) call.operands().get(parameter)).value();
    }

    /** The sign of a joined rule stands for the form around its last operand. */
    private static Node termAt(Node.Call call, Rule rule, int parameter) {
        Operand operand = call.operands().get(parameter);
        if (operand instanceof Operand.Binder binder) {
            return binder.body();
        }
        return (Node)
                (rule.prefix() != null && parameter == 1
                        ? ((Node.Call) operand).operands().getFirst()
                        : operand);
    }
}
