package dev.symantics.cat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.form.Codec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A tree as a reader builds it, one token at a time and within the limits. A place is a number that the reader's
 * {@link Places} can turn into a line and a column.
 */
final class Assembly {
    private static final Codec<?> INTEGERS = Codec.standard(Long.class);

    private final Cat language;
    private final Limits limits;
    private final Places inputPlaces;
    private final IntStream.Builder placeOfForm = IntStream.builder();
    private final Map<String, Code> known = new HashMap<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private List<Code> terms = new ArrayList<>();
    private int forms;
    private long typeParts;

    /** A form that waits for its body, and the terms before it. */
    private record Open(UnaryOperator<Code> form, int place, List<Code> before) {}

    Assembly(Cat language, Limits limits, Places inputPlaces) {
        this.language = language;
        this.limits = limits;
        this.inputPlaces = inputPlaces;
    }

    /** Adds a literal, a word or a call, given its spelling. */
    void token(String text, int place) {
        count(place);
        Code code = known.get(text);
        if (code == null && Names.isNumeral(text)) {
            code = integer(text, place);
        } else if (code == null) {
            code = named(text, place);
            known.put(text, code);
        }
        add(code, place);
    }

    void openQuotation(int place) {
        open(Value.Quotation::new, place);
    }

    /** Reads a stated type, given the place of each offset in its text. */
    Signature signature(String text, IntUnaryOperator placeOfOffset) {
        Signature type = Signature.read(
                text, limits, (problem, offset) -> inputPlaces.place(problem, placeOfOffset.applyAsInt(offset)));
        typeParts += type.scheme().parts();
        Bound.typeParts(limits).require(typeParts);
        return type;
    }

    void openDefinition(String name, @Nullable Signature type, int place) {
        open(body -> new Code.Definition(Names.normal(name), type, body), place);
    }

    boolean isOpen() {
        return !open.isEmpty();
    }

    void close() {
        Open last = open.pop();
        Code body = Code.sequence(terms);
        terms = last.before;
        add(last.form.apply(body), last.place);
    }

    Parsed finish() {
        int[] table = placeOfForm.build().toArray();
        // The program keeps its places, and should not keep this assembly with them.
        Places places = inputPlaces;
        return new Parsed(Code.sequence(terms), (problem, form) -> places.place(problem, table[form]));
    }

    private void open(UnaryOperator<Code> form, int place) {
        if (open.size() == limits.maxNesting()) {
            throw refusal(limits.tooNested(), place);
        }
        count(place);
        open.push(new Open(form, place, terms));
        terms = new ArrayList<>();
    }

    private void add(Code code, int place) {
        terms.add(code);
        placeOfForm.add(place);
    }

    private void count(int place) {
        Limits.checkInterrupt();
        if (forms++ == limits.maxForms()) {
            throw refusal(limits.tooManyForms(), place);
        }
    }

    private Code integer(String numeral, int place) {
        try {
            return new Value.Int((Long) INTEGERS.read(numeral));
        } catch (SymanticsException e) {
            throw refusal(e.problem(), place);
        }
    }

    private Code named(String text, int place) {
        Word word = language.find(text);
        String caseless = Names.caseless(text);
        if (word != null) {
            return word;
        } else if (caseless.equals("true") || caseless.equals("false")) {
            return new Value.Bool(caseless.equals("true"));
        } else if (Names.isName(text)) {
            return new Code.Call(Names.normal(text));
        }
        throw refusal(Problem.of(ProblemKind.SYNTAX, Problem.quote(text) + Names.RULE), place);
    }

    private SymanticsException refusal(Problem problem, int place) {
        return inputPlaces.place(problem, place).exception();
    }
}
