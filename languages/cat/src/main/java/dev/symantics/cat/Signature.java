package dev.symantics.cat;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The type of a word or of a definition, as its author wrote it in the notation of the paper's figure 4.
 *
 * @param text the author's tokens, on one line and evenly spaced
 */
record Signature(String text, Scheme scheme) {
    /**
     * Reads a type.
     *
     * @param places gives a problem its place, from an offset in the text
     */
    static Signature read(String text, Limits limits, Places places) {
        return Depth.run(text.length(), () -> new Reader(text, limits, places).signature());
    }

    /** Reads the type of a word. A mistake in it is one in a Java program, not in an input. */
    static Scheme ofWord(String text) {
        try {
            return read(text, Limits.DEFAULT, Places.NONE).scheme;
        } catch (SymanticsException e) {
            throw new IllegalArgumentException(e.problem().message(), e);
        }
    }

    private static final class Reader {
        private static final Pattern TOKEN = Pattern.compile("->|'?\\w+|[^\\s\\p{Z}]");
        private static final Pattern STACK_VARIABLE = Pattern.compile("'[A-Z]\\w*");
        private static final Pattern TYPE_VARIABLE = Pattern.compile("'[a-z]\\w*");
        private static final String END = "";

        private final String text;
        private final Limits limits;
        private final Places places;
        private final Matcher tokens;
        private final Map<String, Node> variables = new HashMap<>();
        private final StringBuilder spaced = new StringBuilder();

        /** The next token, and its offset. */
        private String token = END;

        private int offset;
        private int taken;
        private int nesting;

        Reader(String text, Limits limits, Places places) {
            this.text = text;
            this.limits = limits;
            this.places = places;
            this.tokens = TOKEN.matcher(text);
        }

        Signature signature() {
            findToken();
            int start = offset;
            Scheme scheme = Scheme.of(function());
            if (!token.equals(END)) {
                throw unexpected("the end");
            } else if (scheme.producesFromNothing()) {
                throw refusal(ProblemKind.TYPE, "a variable first appears right of the arrow", start);
            }
            return new Signature(spaced.toString(), scheme);
        }

        private Node function() {
            if (nesting++ == limits.maxNesting()) {
                throw places.place(limits.tooNested(), offset).exception();
            } else if (!take("(")) {
                throw unexpected("'('");
            }
            boolean namesItsStack = at(STACK_VARIABLE);
            Node rest = namesItsStack ? variable(Shape.STACK_VARIABLE) : new Node(Shape.STACK_VARIABLE);
            Node consumption = stack(rest, "->");
            if (namesItsStack != at(STACK_VARIABLE)) {
                throw refusal(
                        ProblemKind.SYNTAX, "a stack variable must begin both sides of an arrow, or neither", offset);
            }
            Node production = stack(namesItsStack ? variable(Shape.STACK_VARIABLE) : rest, ")");
            nesting--;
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
            } else if (token.equals("(")) {
                return function();
            }
            throw unexpected("a type or " + Problem.quote(end));
        }

        private Node variable(Shape kind) {
            Node variable = variables.computeIfAbsent(token, name -> new Node(kind));
            take(token);
            return variable;
        }

        private boolean at(Pattern pattern) {
            return pattern.matcher(token).matches();
        }

        private boolean take(String expected) {
            if (!token.equals(expected)) {
                return false;
            }
            Limits.checkInterrupt();
            if (taken++ == limits.maxForms()) {
                throw places.place(limits.tooManyForms(), offset).exception();
            }
            boolean touches = spaced.isEmpty() || spaced.charAt(spaced.length() - 1) == '(' || token.equals(")");
            spaced.append(touches ? "" : " ").append(token);
            findToken();
            return true;
        }

        private void findToken() {
            boolean found = tokens.find();
            token = found ? tokens.group() : END;
            offset = found ? tokens.start() : text.length();
        }

        private SymanticsException unexpected(String expected) {
            String found = token.equals(END) ? "the end" : Problem.quote(token);
            return refusal(ProblemKind.SYNTAX, "expected " + expected + ", found " + found, offset);
        }

        private SymanticsException refusal(ProblemKind kind, String reason, int at) {
            String message = "in the type " + Problem.quote(text.strip().replaceAll("\\s+", " ")) + ", " + reason;
            return places.place(Problem.of(kind, message), at).exception();
        }
    }
}
