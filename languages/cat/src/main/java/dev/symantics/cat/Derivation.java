package dev.symantics.cat;

import dev.symantics.Depth;
import dev.symantics.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * Shows how the type of a well-typed program is derived word by word, as the paper's figure 7 does. For {@code dup +}:
 *
 * <pre>{@code
 * WORD    dup : ('A 'a -> 'A 'a 'a)
 * WORD    + : ('B int int -> 'B int)
 * COMP    'A 'a 'a = 'B int int
 * UNIFY   'a = int, 'B = 'A
 *         dup + : ('A int -> 'A int)
 * }</pre>
 *
 * <p>{@link Inference} keeps one graph for a whole term, which is quick but never holds the type of a prefix alone. So
 * this class infers again, and copies the type at each word.
 */
final class Derivation {
    /** Indenting without end would make the text quadratic in the nesting. */
    private static final int MOST_INDENTS = 20;

    private static final Scheme NULL_OPERATION = Signature.ofWord("(->)");
    private static final Scheme INTEGER = Signature.ofWord("(-> int)");
    private static final Scheme BOOLEAN = Signature.ofWord("(-> bool)");

    private final Map<String, Scheme> definitions;
    private final Limits limits;
    private final StringBuilder out = new StringBuilder();
    private long parts;

    private Derivation(Map<String, Scheme> definitions, Limits limits) {
        this.definitions = definitions;
        this.limits = limits;
    }

    /** The derivation of each definition, and then of the main term. */
    static String of(Code program, Map<String, Scheme> definitions, Limits limits) {
        return Depth.run(() -> new Derivation(definitions, limits).program(Code.terms(program)));
    }

    private String program(List<Code> terms) {
        List<Code> main = new ArrayList<>();
        for (Code term : terms) {
            if (term instanceof Code.Definition definition) {
                derive(Code.terms(definition.body()), 1);
                line("DEFINE", 0, judgment(List.of(new Code.Call(definition.name())), typeOf(definition.name())));
            } else {
                main.add(term);
            }
        }
        derive(main, 0);
        return out.toString();
    }

    private Scheme derive(List<Code> terms, int nesting) {
        if (terms.isEmpty()) {
            line("EMPTY", nesting, judgment(terms, NULL_OPERATION));
            return NULL_OPERATION;
        }
        Scheme type = typeOf(terms.getFirst(), nesting);
        line(ruleFor(terms.getFirst()), nesting, judgment(terms.subList(0, 1), type));
        for (int i = 1; i < terms.size(); i++) {
            type = compose(type, terms.get(i), typeOf(terms.get(i), nesting), nesting);
            line("", nesting, judgment(terms.subList(0, i + 1), type));
        }
        return type;
    }

    /** The type of one term. That of a quotation comes from its body, which is derived first. */
    private Scheme typeOf(Code term, int nesting) {
        return switch (term) {
            case Value.Int ignored -> INTEGER;
            case Value.Bool ignored -> BOOLEAN;
            case Word word -> word.scheme();
            case Code.Call(String name) -> typeOf(name);
            case Value.Quotation quotation -> {
                Node rest = new Node(Shape.STACK_VARIABLE);
                Node body = derive(Code.terms(quotation.code()), nesting + 1).instance();
                yield Scheme.of(new Node(Shape.FUNCTION, rest, new Node(Shape.PUSH, rest, body)));
            }
            default -> throw new IllegalStateException("not a single term of a checked program");
        };
    }

    private Scheme typeOf(String definition) {
        return Objects.requireNonNull(definitions.get(definition));
    }

    private static String ruleFor(Code term) {
        return term instanceof Value.Quotation ? "QUOTE" : term instanceof Value ? "CONST" : "WORD";
    }

    /** T-COMP: equates the stack that the terms so far produce with the stack that the next one consumes. */
    private Scheme compose(Scheme soFar, Code next, Scheme nextType, int nesting) {
        // One scheme holds both types, so that one printer gives all their variables different names.
        Scheme both = Scheme.of(new Node(Shape.FUNCTION, soFar.instance(), nextType.instance()));
        spend(both);
        int first = both.left(both.whole());
        int second = both.right(both.whole());
        List<Node> nodes = both.freshParts();
        Map<Node, Integer> numbers = new HashMap<>();
        nodes.forEach(node -> numbers.put(node, numbers.size()));
        TypePrinter printer = TypePrinter.under(
                both, part -> numbers.getOrDefault(nodes.get(part).find(), part));

        // The line before showed the first type. Printing it again gives its variables the names that they had there.
        printer.print(first);
        line(ruleFor(next), nesting, Trace.last(List.of(next), limits) + " : " + printer.print(second));
        line("COMP", nesting, printer.print(both.right(first)) + " = " + printer.print(both.left(second)));
        Map<Integer, String> names = printer.names();

        new Unifier(any -> {}).unify(nodes.get(both.right(first)), nodes.get(both.left(second)));
        StringJoiner solution = new StringJoiner(", ");
        names.forEach((variable, name) -> {
            if (!nodes.get(variable).find().equals(nodes.get(variable))) {
                solution.add(name + " = " + printer.print(variable));
            }
        });
        line("UNIFY", nesting, solution.toString());
        return Scheme.of(new Node(Shape.FUNCTION, nodes.get(both.left(first)), nodes.get(both.right(second))));
    }

    private String judgment(List<Code> terms, Scheme type) {
        spend(type);
        String printed = TypePrinter.under(type, part -> part).print(type.whole());
        return (Trace.last(terms, limits) + " : " + printed).stripLeading();
    }

    private void spend(Scheme copied) {
        parts += copied.parts();
        Bound.typeParts(limits).require(parts);
    }

    private void line(String rule, int nesting, String text) {
        Limits.checkInterrupt();
        String indent = " ".repeat(8 - rule.length() + 2 * Math.min(nesting, MOST_INDENTS));
        out.append(out.isEmpty() ? "" : "\n").append(rule).append(indent).append(text);
        Bound.printedLength("derivation", limits).require(out.length());
    }
}
