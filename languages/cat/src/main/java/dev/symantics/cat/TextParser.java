package dev.symantics.cat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Reads Cat's text. Tokens are parted by white space and brackets, and a comment runs from # to the line's end. */
final class TextParser {
    private static final String BRACKETS = "[]{}";

    private final Source source;
    private final String text;
    private final Assembly assembly;

    /** The offsets of the brackets that are not yet closed. */
    private final Deque<Integer> open = new ArrayDeque<>();

    /** Where the latest token starts and ends. */
    private int start;

    private int end;

    private TextParser(Source source, Assembly assembly) {
        this.source = source;
        this.text = source.text();
        this.assembly = assembly;
    }

    static Parsed parse(Source source, Cat language, Limits limits) {
        return new TextParser(source, new Assembly(language, limits, source::place)).program();
    }

    private Parsed program() {
        String token = next();
        if (token.isEmpty()) {
            String message = text.contains("#") ? "the input has only comments" : "the input is empty";
            throw Problem.of(ProblemKind.INPUT, message).exception();
        }
        for (; !token.isEmpty(); token = next()) {
            if (token.equals("[")) {
                assembly.openQuotation(start);
                open.push(start);
            } else if (token.equals("]") || token.equals("}")) {
                close(token);
            } else if (token.equalsIgnoreCase(Names.DEFINE)) {
                openDefinition();
            } else if (token.equals("{")) {
                throw syntax("'{' belongs only in a definition: define name { ... }", start);
            } else if (token.startsWith("\"")) {
                throw syntax(
                        "Cat has no strings, and JSON needs its envelope: {\"symantics\": 1, \"cat\": [...]}", start);
            } else {
                assembly.token(token, start);
            }
        }
        if (!open.isEmpty()) {
            throw unclosed(open.pop(), "");
        }
        return assembly.finish();
    }

    private void openDefinition() {
        int keyword = start;
        String name = next();
        if (name.isEmpty() || BRACKETS.contains(name)) {
            throw syntax("a name must follow 'define': define name { ... }", keyword);
        }
        int place = start;
        String following = next();
        Signature type = null;
        if (following.startsWith(":")) {
            type = statedType();
            following = text.substring(start, end);
        }
        if (!following.equals("{")) {
            boolean nearlyStated = type == null && (name.contains(":") || following.startsWith("("));
            String hint = nearlyStated ? "; to state a type, write define name : (int -> int) { ... }" : "";
            String what = type == null ? "the name " : "the type of ";
            throw syntax("a body in braces must follow " + what + Problem.quote(name) + hint, place);
        }
        assembly.openDefinition(name, type, place);
        open.push(start);
    }

    /** Reads from after the colon that starts the latest token, up to the next bracket or brace. */
    private Signature statedType() {
        int from = start + 1;
        StringBuilder type = new StringBuilder(text.substring(from, end));
        for (String token = next(); !token.isEmpty() && !BRACKETS.contains(token); token = next()) {
            // Spaces stand in for comments and line breaks, so that each offset in the type is one in the text.
            type.append(" ".repeat(start - from - type.length())).append(token);
        }
        return assembly.signature(type.toString(), offset -> from + offset);
    }

    private void close(String bracket) {
        Integer last = open.poll();
        if (last == null) {
            throw syntax("this '" + bracket + "' closes nothing", start);
        } else if (!bracket.equals(text.charAt(last) == '[' ? "]" : "}")) {
            throw unclosed(last, " before the next '" + bracket + "'");
        }
        assembly.close();
    }

    /** The next token, or the empty string at the end of the text. */
    private String next() {
        start = end;
        boolean inComment = false;
        for (; start < text.length(); start++) {
            char c = text.charAt(start);
            inComment = c == '#' || (inComment && c != '\n' && c != '\r');
            if (!inComment && !Source.isSpace(c)) {
                break;
            }
        }
        end = start;
        while (end < text.length() && !endsToken(text.charAt(end))) {
            end++;
        }
        if (end == start && end < text.length()) {
            end++;
        }
        if (source.isDamaged(start, end)) {
            throw source.damage(start).exception();
        }
        return text.substring(start, end);
    }

    private static boolean endsToken(char c) {
        return c == '#' || BRACKETS.indexOf(c) >= 0 || Source.isSpace(c);
    }

    private SymanticsException unclosed(int bracket, String when) {
        return syntax("this '" + text.charAt(bracket) + "' is not closed" + when, bracket);
    }

    private SymanticsException syntax(String message, int offset) {
        return source.place(Problem.of(ProblemKind.SYNTAX, message), offset).exception();
    }
}
