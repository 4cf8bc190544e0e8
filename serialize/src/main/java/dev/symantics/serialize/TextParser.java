package dev.symantics.serialize;

import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.form.Codec.Spelling;
import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import dev.symantics.form.Parameter;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.serialize.Grammar.Operator;
import dev.symantics.serialize.Grammar.Template;
import dev.symantics.serialize.Scanner.Sort;
import dev.symantics.serialize.Variables.Declared;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads text by precedence climbing, and never goes back.
 *
 * <pre>
 * expression  = operand (infix operand)*
 * operand     = prefix operand | application
 * application = atom atom*
 * atom        = literal | name | name "(" arguments ")" | "(" expression ")" | let | template
 * </pre>
 *
 * <p>Each rule is given the {@code stop}: the token that ends the hole which it is in, such as {@code then}. That
 * token ends the expression even if it is also an operator.
 */
final class TextParser {
    private static final String NO_STOP = "";
    private static final int LOOSEST = 0;
    private static final Set<String> TRUTHS = Set.of("true", "false", "True", "False");

    private final Reading reading;
    private final Grammar grammar;
    private final Scanner scanner;
    private final Atoms atoms;
    private final Commas commas;
    private final Definitions definitions;
    private int brackets;

    TextParser(Reading reading, Map<String, ? extends Term<?, ?>> definitions) {
        this.reading = reading;
        this.grammar = reading.vocabulary().grammar();
        this.scanner = Scanner.ofInput(reading.source(), grammar.symbols());
        this.atoms = new Atoms(scanner, reading);
        this.commas = new Commas(reading.limits().maxNesting());
        this.definitions = new Definitions(definitions, reading);
    }

    Node program() {
        Node tree = expression(LOOSEST, NO_STOP);
        if (scanner.sort() != Sort.END) {
            throw cannotContinue("an operator or the end of the input");
        }
        if (reading.forms() > reading.limits().maxNesting()) {
            checkNesting(tree, 1);
        }
        return tree;
    }

    /** A chain of operators is flat in text but deep as a term, and the limit is the same in every format. */
    private void checkNesting(Node node, int depth) {
        reading.nest(depth, node.place());
        for (Node child : Nodes.childrenOf(node)) {
            checkNesting(child, depth + 1);
        }
    }

    private Node expression(int precedence, String stop) {
        Node left = operand(stop);
        for (Operator operator = infix(stop);
                operator != null && operator.precedence() >= precedence;
                operator = infix(stop)) {
            int place = scanner.place();
            scanner.next();
            Node right = inner(operator.precedence() + 1, stop);
            if (operator.prefix() != null) {
                right = reading.call(operator.prefix(), place, right);
            }
            left = reading.call(operator.form(), place, left, right);
        }
        return left;
    }

    /** An expression that is an argument of some form. */
    private Node inner(int precedence, String stop) {
        reading.enter(scanner.place());
        Node node = expression(precedence, stop);
        reading.leave();
        return node;
    }

    private @Nullable Operator infix(String stop) {
        return scanner.is(stop) || isName() ? null : grammar.infix(scanner.token());
    }

    private Node operand(String stop) {
        Form prefix = grammar.prefix(scanner.token());
        if (scanner.is("-") && isNegativeLiteral(prefix)) {
            return atoms.bare(Spelling.INTEGER);
        } else if (prefix == null || isName() || calledForm() != null) {
            return application(stop);
        }
        int place = scanner.place();
        scanner.next();
        reading.enter(place);
        Node operand = operand(stop);
        reading.leave();
        return reading.call(prefix, place, operand);
    }

    /** A minus sign is part of a number if it cannot be the negation of it. The least integer has no opposite. */
    private boolean isNegativeLiteral(@Nullable Form minus) {
        Form integer = grammar.literal(Spelling.INTEGER);
        Scanner number = scanner.ahead();
        if (integer == null || number.sort() != Sort.NUMBER) {
            return false;
        }
        return minus == null
                || !minus.result().equals(Type.INT)
                || SymanticsException.catching(() -> Grammar.codecOf(integer).read(number.token()))
                        .isLeft();
    }

    private Node application(String stop) {
        int place = scanner.place();
        Node function = atom(stop);
        Form application = grammar.application();
        while (application != null && !scanner.is(stop) && startsArgument()) {
            reading.enter(scanner.place());
            Node argument = atom(stop);
            reading.leave();
            function = reading.call(application, place, function, argument);
        }
        return function;
    }

    private boolean startsArgument() {
        if (scanner.sort() == Sort.END) {
            return false;
        } else if (scanner.is("(") || TRUTHS.contains(scanner.token()) || isName()) {
            return true;
        } else if (!grammar.knows(scanner.token())) {
            return scanner.sort() != Sort.SYMBOL;
        }
        Template template = grammar.template(scanner.token());
        Form called = calledForm();
        return grammar.infix(scanner.token()) == null
                && (called != null || (template != null && (template.isClosed() || template.isLambda())));
    }

    private Node atom(String stop) {
        int place = scanner.place();
        if (scanner.sort() == Sort.NUMBER || scanner.sort() == Sort.STRING) {
            return atoms.bare(scanner.sort() == Sort.NUMBER ? Spelling.INTEGER : Spelling.TEXT);
        } else if (scanner.take("(")) {
            reading.nest(++brackets, place);
            Node node = expression(LOOSEST, NO_STOP);
            if (scanner.is(",")) {
                throw scanner.expected("')'", ": a function takes its arguments side by side, as in f a b");
            }
            close(")");
            brackets--;
            return node;
        } else if (isName()) {
            String name = scanner.next();
            return reading.variables().levelOf(name) != null
                    ? reading.variable(name, place)
                    : definitions.use(name, place);
        } else if (TRUTHS.contains(scanner.token())) {
            return atoms.bare(Spelling.BOOLEAN);
        } else if (scanner.is("let")) {
            return let(stop);
        }
        Form called = calledForm();
        Template template = grammar.template(scanner.token());
        if (called != null) {
            return call(called);
        } else if (template == null) {
            throw notATerm();
        }
        scanner.next();
        return template.isLambda() ? lambda(template, place, stop) : template(template, place, stop);
    }

    /** Whether the token is a variable or a definition. These hide the language's words, which may grow in number. */
    private boolean isName() {
        return scanner.sort() == Sort.WORD
                && (reading.variables().levelOf(scanner.token()) != null
                        || (definitions.has(scanner.token()) && !Grammar.RESERVED.contains(scanner.token())));
    }

    /** The form that is written {@code name(a, b)} from here, if one is. Its name may also start its notation. */
    private @Nullable Form calledForm() {
        Form form = scanner.sort() == Sort.WORD ? reading.vocabulary().form(scanner.token()) : null;
        Template template = grammar.template(scanner.token());
        if (form == null || (template == null && grammar.prefix(scanner.token()) == null)) {
            return form != null && scanner.ahead().is("(") ? form : null;
        } else if (!scanner.touchesBracket() || (template != null && "(".equals(template.tokenAt(1)))) {
            return null;
        } else if (form.parameters().size() > 1) {
            return commas.areIn(scanner.ahead()) ? form : null;
        }
        boolean binds = form.parameters().stream().anyMatch(Parameter.Binder.class::isInstance);
        return !binds || scanner.ahead().ahead().is(Grammar.BACKSLASH) ? form : null;
    }

    private Node call(Form form) {
        int place = scanner.place();
        scanner.next();
        scanner.expect("(");
        Operand[] operands = new Operand[form.parameters().size()];
        for (int i = 0; i < operands.length; i++) {
            if (scanner.is(")")) {
                throw reading.wrongArity(form.name(), operands.length, Integer.toString(i), place);
            } else if (i > 0) {
                close(",");
            }
            Parameter parameter = form.parameters().get(i);
            operands[i] = argument(parameter, parameter instanceof Parameter.Binder b ? header(b) : List.of(), NO_STOP);
        }
        if (operands.length == 0 ? scanner.sort() != Sort.END && !scanner.is(")") : takeComma(")")) {
            throw reading.wrongArity(form.name(), operands.length, "more", place);
        }
        close(")");
        return reading.call(form, place, operands);
    }

    /** The variables of a binder in a call: {@code \x y ->}, or {@code \x -> \y ->}. */
    private List<Declared> header(Parameter.Binder binder) {
        List<Declared> variables = new ArrayList<>();
        int count = binder.variables().size();
        while (variables.size() < count) {
            if (!scanner.take(Grammar.BACKSLASH)) {
                throw scanner.expected("a function of " + count + (count == 1 ? " variable" : " variables")
                        + ", written in place with \\ and ->");
            }
            do {
                variables.add(atoms.declared("->"));
            } while (variables.size() < count && atoms.declaresMore("->"));
            scanner.expect("->");
        }
        return variables;
    }

    private Operand argument(Parameter parameter, List<Declared> variables, String stop) {
        return switch (parameter) {
            case Parameter.Single ignored -> inner(LOOSEST, stop);
            case Parameter.Literal literal -> atoms.literal(literal.codec());
            case Parameter.Many ignored -> list();
            case Parameter.Binder ignored -> reading.binder(variables, () -> inner(LOOSEST, stop));
        };
    }

    private Operand list() {
        List<Node> nodes = new ArrayList<>();
        scanner.expect("[");
        if (!scanner.is("]")) {
            do {
                nodes.add(inner(LOOSEST, NO_STOP));
            } while (takeComma("]"));
        }
        close("]");
        return new Operand.Many(List.copyOf(nodes));
    }

    /** The rest of a template, after its first token. */
    private Node template(Template template, int place, String stop) {
        List<Parameter> parameters = template.form().parameters();
        Operand[] operands = new Operand[parameters.size()];
        Map<Integer, List<Declared>> variables = new HashMap<>();
        for (int i = 1; i < template.pieces().size(); i++) {
            String follower = Objects.requireNonNullElse(template.tokenAt(i + 1), stop);
            switch (template.pieces().get(i)) {
                case Notation.Words(String token) -> close(token);
                case Notation.Variable variable ->
                    variables
                            .computeIfAbsent(variable.parameter(), index -> new ArrayList<>())
                            .add(atoms.declared(follower));
                case Notation.Hole(int index) ->
                    operands[index] =
                            argument(parameters.get(index), variables.getOrDefault(index, List.of()), follower);
            }
        }
        return reading.call(template.form(), place, operands);
    }

    /** The rest of a function, after its backslash. {@code \x y -> e} is short for {@code \x -> \y -> e}. */
    private Node lambda(Template template, int place, String stop) {
        String arrow = Objects.requireNonNull(template.tokenAt(2));
        Declared variable = atoms.declared(arrow);
        reading.enter(place);
        Operand body = reading.binder(List.of(variable), () -> {
            if (atoms.declaresMore(arrow)) {
                return lambda(template, scanner.place(), stop);
            }
            scanner.expect(arrow);
            return expression(LOOSEST, stop);
        });
        reading.leave();
        return reading.call(template.form(), place, body);
    }

    /** {@code let x = a in b} is short for {@code (\x -> b) a}. */
    private Node let(String stop) {
        int place = scanner.place();
        Form lambda = grammar.lambda();
        Form application = grammar.application();
        if (lambda == null || application == null) {
            throw reading.failure(reading.vocabulary().lacks("functions, which 'let' needs"), place);
        }
        scanner.next();
        Declared variable = atoms.declared("=");
        if (!scanner.takeSigns("=")) {
            throw scanner.expected("'='");
        }
        Node value = inner(LOOSEST, "in");
        close("in");
        Operand body = reading.binder(List.of(variable), () -> inner(LOOSEST, stop));
        return reading.call(application, place, reading.call(lambda, place, body), value);
    }

    private boolean takeComma(String closer) {
        int place = scanner.place();
        boolean found = scanner.take(",");
        if (found && scanner.is(closer)) {
            throw scanner.syntax("text allows no trailing comma: remove it", place);
        }
        return found;
    }

    /** Takes the token that must follow an expression. */
    private void close(String token) {
        if (!scanner.take(token)) {
            throw cannotContinue(Problem.quote(token));
        }
    }

    private SymanticsException cannotContinue(String what) {
        String token = scanner.token();
        if (grammar.prefix(token) != null || grammar.template(token) != null) {
            return scanner.expected(what, ": as an argument, this needs brackets around it");
        }
        return Strangers.orExpected(scanner, reading, what);
    }

    private SymanticsException notATerm() {
        if (scanner.sort() != Sort.WORD || grammar.knows(scanner.token())) {
            return Strangers.orExpected(scanner, reading, "a term");
        }
        return Strangers.word(scanner, reading);
    }
}
