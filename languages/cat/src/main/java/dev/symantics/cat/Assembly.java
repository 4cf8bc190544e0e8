package dev.symantics.cat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A tree as a reader builds it, one token at a time and within the limits. Its problems have no place yet. */
final class Assembly {
    private static final int LONGEST_NUMERAL = 1_000;

    private final Cat language;
    private final Limits limits;
    private final Map<String, Code> known = new HashMap<>();
    private final Deque<List<Code>> outer = new ArrayDeque<>();
    private List<Code> terms = new ArrayList<>();
    private int forms;

    Assembly(Cat language, Limits limits) {
        this.language = language;
        this.limits = limits;
    }

    /** Adds a literal, a word or a call, given its spelling. */
    void token(String text) {
        count();
        Code code = known.get(text);
        if (code == null && Names.isNumeral(text)) {
            code = new Value.Int(integer(text));
        } else if (code == null) {
            code = named(text);
            known.put(text, code);
        }
        terms.add(code);
    }

    /** Begins the body of a quotation or a definition. */
    void open() {
        if (outer.size() == limits.maxNesting()) {
            throw limits.tooNested().exception();
        }
        count();
        outer.push(terms);
        terms = new ArrayList<>();
    }

    void closeQuotation() {
        Code body = close();
        terms.add(new Value.Quotation(body));
    }

    void closeDefinition(String name) {
        Code body = close();
        terms.add(new Code.Definition(Names.normal(name), body));
    }

    Code finish() {
        return Code.sequence(terms);
    }

    private Code close() {
        Code body = finish();
        terms = outer.pop();
        return body;
    }

    private void count() {
        Limits.checkInterrupt();
        if (forms++ == limits.maxForms()) {
            throw limits.tooManyForms().exception();
        }
    }

    private Code named(String text) {
        Word word = language.find(text);
        String caseless = Names.caseless(text);
        if (word != null) {
            return word;
        } else if (caseless.equals("true") || caseless.equals("false")) {
            return new Value.Bool(caseless.equals("true"));
        } else if (Names.isName(text)) {
            return new Code.Call(Names.normal(text));
        }
        throw Problem.of(ProblemKind.SYNTAX, Problem.quote(text) + Names.RULE).exception();
    }

    private static long integer(String numeral) {
        try {
            if (numeral.length() <= LONGEST_NUMERAL) {
                return new BigDecimal(numeral).longValueExact();
            }
        } catch (ArithmeticException | NumberFormatException e) {
            throw notAnInteger(numeral).exception();
        }
        throw notAnInteger(numeral).exception();
    }

    private static Problem notAnInteger(String numeral) {
        String message = " is not a whole number within the limits of " + Long.MIN_VALUE + " and " + Long.MAX_VALUE;
        return Problem.of(ProblemKind.LITERAL, Problem.quote(numeral) + message);
    }
}
