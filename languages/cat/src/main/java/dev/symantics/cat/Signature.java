package dev.symantics.cat;

import dev.symantics.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the type of a word, written as in the paper's figure 4. */
final class Signature {
    private static final Pattern TOKEN = Pattern.compile("->|'?\\w+|\\S");
    private static final Pattern STACK_VARIABLE = Pattern.compile("'[A-Z]\\w*");
    private static final Pattern TYPE_VARIABLE = Pattern.compile("'[a-z]\\w*");
    private static final String END = "";

    private final String text;
    private final Deque<String> tokens = new ArrayDeque<>();
    private final Map<String, Node> variables = new HashMap<>();

    private Signature(String text) {
        this.text = text;
        TOKEN.matcher(text).results().map(MatchResult::group).forEach(tokens::add);
        tokens.add(END);
    }

    static Scheme parse(String text) {
        Signature signature = new Signature(text);
        Scheme scheme = Scheme.of(signature.function());
        signature.expect(END);
        if (scheme.producesFromNothing()) {
            throw signature.refusal("a variable first appears right of the arrow");
        }
        return scheme;
    }

    private Node function() {
        expect("(");
        boolean namesItsStack = at(STACK_VARIABLE);
        Node rest = namesItsStack ? variable(Shape.STACK_VARIABLE) : new Node(Shape.STACK_VARIABLE);
        Node consumption = stack(rest, "->");
        if (namesItsStack != at(STACK_VARIABLE)) {
            throw refusal("a stack variable must begin both sides of an arrow, or neither");
        }
        Node production = stack(namesItsStack ? variable(Shape.STACK_VARIABLE) : rest, ")");
        return new Node(Shape.FUNCTION, consumption, production);
    }

    private Node stack(Node bottom, String end) {
        Node stack = bottom;
        while (!take(end)) {
            stack = new Node(Shape.PUSH, stack, type(end));
        }
        return stack;
    }

    private Node type(String end) {
        if (take("int")) {
            return new Node(Shape.INT);
        } else if (take("bool")) {
            return new Node(Shape.BOOL);
        } else if (at(TYPE_VARIABLE)) {
            return variable(Shape.TYPE_VARIABLE);
        } else if (tokens.getFirst().equals("(")) {
            return function();
        }
        throw unexpected("a type or " + describe(end));
    }

    private Node variable(Shape kind) {
        return variables.computeIfAbsent(tokens.pop(), name -> new Node(kind));
    }

    private boolean at(Pattern pattern) {
        return pattern.matcher(tokens.getFirst()).matches();
    }

    private boolean take(String token) {
        return tokens.getFirst().equals(token) && tokens.remove(token);
    }

    private void expect(String token) {
        if (!take(token)) {
            throw unexpected(describe(token));
        }
    }

    private IllegalArgumentException unexpected(String expected) {
        return refusal("expected " + expected + ", found " + describe(tokens.getFirst()));
    }

    private static String describe(String token) {
        return token.equals(END) ? "the end" : Problem.quote(token);
    }

    private IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException("in the type " + Problem.quote(text) + ", " + reason);
    }
}
