package dev.symantics.cli;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.form.Notation;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Terms;
import dev.symantics.serialize.Text;
import io.vavr.control.Either;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The REPL's named terms. Each is closed, so defining a name again changes nothing that was made from it. */
final class Definitions {
    private static final String LAST = "it";

    private static final Pattern DEFINITION =
            Pattern.compile("(?U)\\s*(?:let\\s+(?!.*\\bin\\b))?([\\p{L}_][\\p{L}\\p{M}\\p{N}_']*)\\s*=(?!=)");

    private static final Pattern STORED = Pattern.compile("(?U)\\s*(\\{|\\[|Node\\s*\")");

    private final Lang<Pcf<?>> language;
    private final Limits limits;
    private final Map<String, Term<Pcf<?>, ?>> terms = new LinkedHashMap<>();

    Definitions(Lang<Pcf<?>> language, Limits limits) {
        this.language = language;
        this.limits = limits;
    }

    static boolean isDefinition(String line) {
        return DEFINITION.matcher(line).lookingAt();
    }

    /** A term in any format. Text may use the names. */
    Either<Problem, Term<Pcf<?>, ?>> read(Source source) {
        return STORED.matcher(source.text()).lookingAt()
                ? Terms.read(source, language, limits)
                : Text.read(source, language, terms, limits);
    }

    /** Carries out {@code name = term}, and gives the name. */
    Either<Problem, String> define(Source line) {
        Matcher head = DEFINITION.matcher(line.text());
        if (!head.lookingAt()) {
            return Either.left(line.place(Problem.of(ProblemKind.SYNTAX, "expected 'name = term'"), 0));
        }
        String name = head.group(1);
        if (isKeyword(name)) {
            String message = Problem.quote(name) + " is a word of the language, so it cannot be a name";
            return Either.left(line.place(Problem.of(ProblemKind.SYNTAX, message), head.start(1)));
        }
        int skipped = line.text().codePointCount(0, head.end());
        return read(line.slice(head.end(), line.text().length()))
                .mapLeft(problem -> problem.at(1, skipped + problem.column().orElse(1)))
                .peek(term -> terms.put(name, term))
                .map(term -> name);
    }

    /** A name may hide a form such as {@code add}, which has another spelling, but no word such as {@code if}. */
    private boolean isKeyword(String name) {
        return Text.words(language).contains(name)
                && language.form(name)
                        .map(form -> form.notation() instanceof Notation.Mixfix)
                        .orElse(true);
    }

    void remember(Term<Pcf<?>, ?> term) {
        terms.put(LAST, term);
    }

    /** Reads a file of definitions, all or none of them, or a file of one term. It gives the names that it defined. */
    Set<String> load(Source file) {
        boolean many = false;
        for (Line first : Line.programsOf(file)) {
            many = isDefinition(first.source().text())
                    && !first.source().text().strip().startsWith("let ");
            break;
        }
        if (!many) {
            remember(Refusal.unless(Terms.read(file, language, limits), file));
            return Set.of(LAST);
        }
        Definitions draft = new Definitions(language, limits);
        draft.terms.putAll(terms);
        Set<String> names = new LinkedHashSet<>();
        for (Line line : Line.programsOf(file)) {
            names.add(Refusal.unless(draft.define(line.source()).mapLeft(line::place), file));
        }
        terms.putAll(draft.terms);
        return names;
    }

    /** All definitions, as {@link #load} reads them. They are in the stored format, which keeps stated types. */
    String text() {
        if (terms.isEmpty()) {
            throw new Refusal("error: nothing is defined yet, so nothing was saved");
        }
        return names().stream()
                .map(name -> name + " = " + Json.write(get(name)) + "\n")
                .collect(Collectors.joining());
    }

    List<String> names() {
        return List.copyOf(terms.keySet());
    }

    Term<Pcf<?>, ?> get(String name) {
        return Objects.requireNonNull(terms.get(name));
    }

    /** What a term may be made of: the names, and the words of the language. */
    List<String> words() {
        return Stream.concat(names().stream(), Text.words(language).stream()).toList();
    }
}
