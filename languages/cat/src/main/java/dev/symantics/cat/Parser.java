package dev.symantics.cat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads Cat's text. Tokens are parted by white space and brackets, and a comment runs from # to the line's end. */
final class Parser {
    private static final String BRACKETS = "[]{}";

    private final Source source;
    private final String text;
    private final Assembly assembly;
    private final Deque<Open> open = new ArrayDeque<>();
    private final IntStream.Builder offsets = IntStream.builder();

    /** Where the latest token starts and ends. */
    private int start;

    private int end;

    /** A bracket that is not yet closed, with the place of its form, and the name if that is a definition. */
    private record Open(int bracket, int form, @Nullable String name) {}

    private Parser(Source source, Assembly assembly) {
        this.source = source;
        this.text = source.text();
        this.assembly = assembly;
    }

    static Parsed parse(Source source, Cat language, Limits limits) {
        Parser parser = new Parser(source, new Assembly(language, limits));
        String first = parser.next();
        if (first.isEmpty()) {
            String message = parser.text.contains("#") ? "the input has only comments" : "the input is empty";
            throw Problem.of(ProblemKind.INPUT, message).exception();
        }
        try {
            Code code = parser.program(first);
            int[] offsets = parser.offsets.build().toArray();
            return new Parsed(code, (problem, form) -> source.place(problem, offsets[form]));
        } catch (SymanticsException e) {
            throw e.problem().line().isPresent()
                    ? e
                    : source.place(e.problem(), parser.start).exception();
        }
    }

    private Code program(String first) {
        for (String token = first; !token.isEmpty(); token = next()) {
            if (token.equals("[")) {
                assembly.open();
                open.push(new Open(start, start, null));
            } else if (token.equals("]") || token.equals("}")) {
                close(token);
            } else if (token.equals("{")) {
                throw syntax("'{' belongs only in a definition: define name { ... }", start);
            } else if (token.equalsIgnoreCase("define")) {
                openDefinition();
            } else {
                assembly.token(token);
                offsets.add(start);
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
        int form = start;
        if (!next().equals("{")) {
            throw syntax("a body in braces must follow the name " + Problem.quote(name), form);
        }
        assembly.open();
        open.push(new Open(start, form, name));
    }

    private void close(String bracket) {
        Open last = open.poll();
        if (last == null) {
            throw syntax("this '" + bracket + "' closes nothing", start);
        } else if (!bracket.equals(last.name == null ? "]" : "}")) {
            throw unclosed(last, " before the next '" + bracket + "'");
        } else if (last.name == null) {
            assembly.closeQuotation();
        } else {
            assembly.closeDefinition(last.name);
        }
        offsets.add(last.form);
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

    private SymanticsException unclosed(Open last, String when) {
        return syntax("this '" + text.charAt(last.bracket) + "' is not closed" + when, last.bracket);
    }

    private SymanticsException syntax(String message, int offset) {
        return source.place(Problem.of(ProblemKind.SYNTAX, message), offset).exception();
    }
}
