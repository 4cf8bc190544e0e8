package dev.symantics.serialize.internal.print;

import dev.symantics.Depth;
import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.internal.tree.Node;
import dev.symantics.serialize.internal.elaborate.Setting;
import dev.symantics.serialize.internal.elaborate.TextReading;
import dev.symantics.serialize.internal.grammar.Functions;
import dev.symantics.serialize.internal.grammar.Grammar;
import dev.symantics.serialize.internal.read.Problems;
import dev.symantics.serialize.internal.read.Unchecked;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a text that a reader takes for a given term.
 *
 * <p>Which overload or conversion a text stands for depends on all the types around it, and only the reader knows the
 * rules. So the printer asks it. It writes the plainest text, and reads that back. Take the term {@code dyn(1) +
 * dyn(2)}: the plainest text is {@code 1 + 2}, which comes back as a sum of integers. The printer then writes every
 * conversion, and that comes back right. Last, it leaves out as many of them again as it can, which gives {@code dyn(1)
 * + 2}. The number of readings is bounded, so the time is linear.
 */
public final class Printer {
    /** Making a text less explicit may read about so many forms in all, in at least and at most so many readings. */
    private static final int FORMS_TO_REREAD = 200_000;

    private static final int FEWEST_REREADINGS = 2;
    private static final int MOST_REREADINGS = 400;

    private static final Limits UNBOUNDED = Limits.DEFAULT
            .withMaxInput(Integer.MAX_VALUE)
            .withMaxNesting(Integer.MAX_VALUE)
            .withMaxForms(Integer.MAX_VALUE);

    private final Lang<?> language;
    private final Grammar grammar;
    private final Notations notations;
    private final Body body;

    /** Whether the reader is told the type of the text. */
    private final boolean typed;

    /** What was wrong with the last text that was read back. */
    private String fault = "";

    private Printer(Body body, Notations notations, boolean typed) {
        this.language = body.setting().vocabulary().language();
        this.grammar = notations.grammar();
        this.notations = notations;
        this.body = body;
        this.typed = typed;
    }

    /**
     * The text of a term, with no line end after its last line.
     *
     * @param isText whether a reader that tells the format from the content takes a source for text
     * @throws SymanticsException if the language cannot write the term
     */
    public static String print(Term<?, ?> term, Setting setting, Predicate<Source> isText) {
        return Depth.run(term.size(), () -> {
            Body whole = Body.of(term, setting);
            String flat = find(whole);
            String text = layOut(flat, whole.setting());
            return isText.test(Source.of(text)) ? text : layOut("(" + flat + "\n)", whole.setting());
        });
    }

    static SymanticsException cannotWrite(Lang<?> language, String reason) {
        return Problem.of(ProblemKind.UNSUPPORTED, "the language " + language + " cannot write this term: " + reason)
                .exception();
    }

    /**
     * A text that needs to be told its type is the last resort. Only a hidden conversion of the whole term always needs
     * that.
     */
    private static String find(Body whole) {
        Notations notations = new Notations(whole.setting().vocabulary().grammar());
        Functions functions = notations.grammar().functions();
        boolean hidesLet = functions.canBind() && functions.areHidden() && Bindings.hasLet(whole.node(), functions);
        List<Supplier<Body>> variants = hidesLet
                ? Stream.of(Bindings.Substituted.values())
                        .<Supplier<Body>>map(which -> () -> Bindings.withoutLet(whole, which))
                        .toList()
                : List.of(() -> whole);
        String fault = "";
        for (boolean typed : List.of(false, true)) {
            for (Supplier<Body> variant : variants) {
                Body body = variant.get();
                boolean converted = body.node() instanceof Node.Call call
                        && call.form().writing().isConversion()
                        && notations.usual(call.form()) == null;
                Printer printer = new Printer(body, notations, typed || converted);
                String text = printer.search();
                if (text != null) {
                    return typed ? text + printer.remarkOnType() : text;
                }
                fault = printer.fault;
            }
        }
        throw cannotWrite(whole.setting().vocabulary().language(), fault);
    }

    private @Nullable String search() {
        String plain = spell(new Choices(place -> false));
        if (readsBack(plain)) {
            return plain;
        }
        String tried = plain;
        for (Choices.Kind last : Choices.Kind.values()) {
            Choices choices = new Choices(place -> place.kind().compareTo(last) <= 0);
            String text = spell(choices);
            if (!text.equals(tried) && readsBack(text)) {
                return pruned(text, choices.taken());
            }
            tried = text;
        }
        return null;
    }

    /**
     * Drops runs of choices while the text still reads back, and halves a run that cannot go whole. The later kinds go
     * first.
     */
    private String pruned(String explicit, List<Choices.Place> taken) {
        List<Choices.Place> places = taken.reversed().stream()
                .sorted(Comparator.comparing(Choices.Place::kind).reversed())
                .toList();
        Set<Choices.Place> kept = new HashSet<>(places);
        Deque<List<Choices.Place>> runs = new ArrayDeque<>();
        split(places, runs);
        String best = explicit;
        int readings = Math.clamp(FORMS_TO_REREAD / body.size(), FEWEST_REREADINGS, MOST_REREADINGS);
        for (; readings > 0 && !runs.isEmpty(); readings--) {
            List<Choices.Place> run = runs.poll();
            run.forEach(kept::remove);
            String text = spell(new Choices(kept::contains));
            if (text.equals(best) || readsBack(text)) {
                best = text;
            } else {
                kept.addAll(run);
                split(run, runs);
            }
        }
        return best;
    }

    private static void split(List<Choices.Place> run, Deque<List<Choices.Place>> runs) {
        if (run.size() > 1) {
            runs.add(run.subList(0, run.size() / 2));
            runs.add(run.subList(run.size() / 2, run.size()));
        }
    }

    private String spell(Choices choices) {
        return new Speller(body, notations, choices).text();
    }

    private boolean readsBack(String text) {
        Setting setting = body.setting().withLimits(UNBOUNDED);
        Problems.Outcome<Unchecked> read = Problems.of(
                problems -> TextReading.read(Source.of(text), setting, typed ? body.type() : null, problems));
        if (read.value() == null || !read.problems().isEmpty()) {
            Problem problem = requireNoLimit(read.problems());
            fault = "its text would be refused (" + problem.message() + ")";
            return false;
        }
        Node found = read.value().tree();
        for (int i = 0; i < setting.inputs().size(); i++) {
            found = Objects.requireNonNull(Bindings.ofLambda(found, grammar.functions()))
                    .body();
        }
        Node difference =
                new Comparison(notations, new Spellings(grammar, language.dialect())).difference(body.node(), found);
        if (difference != null) {
            String what = difference instanceof Node.Call call ? "'" + call.form() + "'" : "a variable";
            fault = "no text for " + what + " would be read as that here";
        }
        return difference == null;
    }

    private static Problem requireNoLimit(List<Problem> problems) {
        for (Problem problem : problems) {
            if (problem.kind() == ProblemKind.INTERRUPTED || problem.kind() == ProblemKind.LIMIT) {
                throw Problem.of(problem.kind(), problem.message()).exception();
            }
        }
        return problems.getFirst();
    }

    /** Without its type such a text is another term, so it says so. */
    private String remarkOnType() {
        if (language.dialect().comments().isEmpty()) {
            throw cannotWrite(language, "its text would be read as another term, unless the reader is told its type");
        }
        String[] marks = language.dialect().comments().getFirst().strip().split("\\s+", 2);
        String type = body.type().show(Layout.WIDTH, language::typeName);
        return " " + marks[0] + " read this at the type " + type + (marks.length > 1 ? " " + marks[1] : "");
    }

    private static String layOut(String flat, Setting setting) {
        Formatter formatter = new Formatter(setting.withLimits(UNBOUNDED), setting);
        Problems.Outcome<String> text = Problems.of(problems -> formatter.term(Source.of(flat), problems));
        if (text.value() == null) {
            requireNoLimit(text.problems());
            return flat;
        }
        return text.value().stripTrailing();
    }
}
