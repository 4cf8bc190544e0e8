package dev.symantics.cli;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.ReadResult;
import dev.symantics.serialize.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names that have been defined in the REPL.
 *
 * <p>A name stands for the term that it had when it was defined, so defining {@code n} again does not change {@code m = n +
 * 1}. A definition with parameters is different. Its overloads are chosen at each call, so it is kept as text, as a
 * library's is, and follows the names that it uses.
 */
final class Definitions {
    private static final String LAST = "it";

    private sealed interface Entry {}

    private record Closed(Term<Pcf<?>, ?> term) implements Entry {}

    /** A library of one definition. A closed term could not have parameters, or use the inputs. */
    private record Written(String parameters, Source library) implements Entry {}

    private final Workspace base;
    private final Set<String> taken = new HashSet<>();
    private Map<String, Entry> entries = new LinkedHashMap<>();

    /** Kept until a definition changes, since a new workspace reads all its libraries again. */
    private @Nullable Workspace current;

    Definitions(Workspace base) {
        this.base = base;
        taken.addAll(base.reader().checkLibraries().get());
        base.inputs().ofText().stream().filter(Input::named).map(Input::name).forEach(taken::add);
    }

    /** The workspace in which text may use the names. */
    Workspace workspace() {
        if (current != null) {
            return current;
        }
        List<Source> libraries = new ArrayList<>();
        Map<String, Term<Pcf<?>, ?>> terms = new HashMap<>();
        entries.forEach((name, entry) -> {
            switch (entry) {
                case Closed closed -> terms.put(name, closed.term);
                case Written written -> libraries.add(written.library);
            }
        });
        current = base.with(libraries, terms);
        return current;
    }

    private void set(String name, Entry entry) {
        entries.put(name, entry);
        current = null;
    }

    boolean isDefinition(String line) {
        return DefinitionHead.of(line, base.language()).isPresent();
    }

    /**
     * Carries out {@code name = term} or {@code name(a, b) = term}, and gives the name.
     *
     * @throws Mistakes at their columns in the line, and then nothing has changed
     */
    String define(Source line, Consumer<Problem> warnings) {
        return allOrNothing(() -> {
            String name = put(line, warnings);
            check(Map.of(name, new Line(1, line)), warnings);
            return name;
        });
    }

    /** Makes a rule {@code it}, and says whether it could. The name may be taken, or a definition may break. */
    boolean remember(Rule rule) {
        return !taken.contains(LAST)
                && Mistakes.catching(() -> allOrNothing(() -> {
                            set(LAST, entryOf(LAST, rule));
                            check(Map.of(), warning -> {});
                            return LAST;
                        }))
                        .isRight();
    }

    /**
     * Reads a file of definitions, all or none of them, or a file of one term. It gives the names that it defined.
     *
     * @throws Mistakes at their places in the file
     */
    Set<String> load(Source file, Consumer<Problem> warnings) {
        if (!DefinitionHead.startsFile(file, base.language())) {
            if (!remember(base.read(file, warnings))) {
                throw new Refusal(file.name() + ": this rule cannot become 'it' with these inputs and definitions");
            }
            return Set.of(LAST);
        }
        return allOrNothing(() -> {
            // Neighbours with parameters are checked together, since they may use each other in any order.
            Map<String, Line> unchecked = new LinkedHashMap<>();
            Set<String> names = new LinkedHashSet<>();
            for (Line line : Line.programsOf(file, base.language().dialect())) {
                if (DefinitionHead.of(line.source().text(), base.language())
                        .filter(head -> !head.parameters().isEmpty())
                        .isEmpty()) {
                    check(unchecked, warnings);
                    unchecked.clear();
                }
                String name = Mistakes.moving(line::place, warnings, placed -> put(line.source(), placed));
                unchecked.put(name, line);
                names.add(name);
            }
            check(unchecked, warnings);
            return names;
        });
    }

    private String put(Source line, Consumer<Problem> warnings) {
        DefinitionHead head = DefinitionHead.of(line.text(), base.language())
                .orElseThrow(() -> mistake(line, 0, "expected 'name = term'"));
        String name = head.name();
        if (head.isReserved(base.language())) {
            throw mistake(
                    line, head.start(), Problem.quote(name) + " is a word of the language, so it cannot be a name");
        } else if (taken.contains(name)) {
            throw mistake(
                    line, head.start(), Problem.quote(name) + " is already the name of an input, or in a library");
        } else if (!head.parameters().isEmpty()) {
            set(name, new Written(head.parameters(), Source.of(name, line.text().substring(head.start()))));
            return name;
        }
        Source body = line.slice(head.end(), line.text().length());
        int skipped = line.text().codePointCount(0, head.end());
        Rule rule = Mistakes.moving(
                problem -> problem.source().isPresent()
                        ? problem
                        : problem.at(1, skipped + problem.column().orElse(1)),
                warnings,
                moved -> workspace().read(body, moved));
        set(name, entryOf(name, rule));
        return name;
    }

    private Entry entryOf(String name, Rule rule) {
        Rule needed = rule.withoutUnusedInputs(base.limits());
        return needed.inputs().isEmpty()
                ? new Closed(needed.term())
                : new Written("", Source.of(name, name + " = " + base.sourceOnOneLine(needed)));
    }

    /** Checks all that is kept as text. A problem in a definition that was just made is moved to its line. */
    private void check(Map<String, Line> lines, Consumer<Problem> warnings) {
        if (entries.values().stream().allMatch(Closed.class::isInstance)) {
            return;
        }
        UnaryOperator<Problem> toLine = problem -> {
            String name = problem.source().orElse("");
            Line line = lines.get(name);
            if (line == null || !(entries.get(name) instanceof Written written) || written.parameters.isEmpty()) {
                return problem;
            }
            int skipped = line.source().text().length() - written.library.text().length();
            return Problem.of(problem.kind(), problem.message())
                    .at(line.number(), skipped + problem.column().orElse(1));
        };
        ReadResult<List<String>> checked = workspace().reader().checkLibraries();
        checked.warnings().stream()
                .map(toLine)
                .filter(warning -> warning.source().isEmpty())
                .forEach(warnings);
        if (!checked.isOk()) {
            throw new Mistakes(checked.problems().stream().map(toLine).toList());
        }
    }

    private <T> T allOrNothing(Supplier<T> change) {
        Map<String, Entry> before = entries;
        entries = new LinkedHashMap<>(before);
        try {
            return change.get();
        } catch (RuntimeException e) {
            entries = before;
            current = null;
            throw e;
        }
    }

    private static Mistakes mistake(Source line, int offset, String message) {
        return new Mistakes(List.of(line.place(Problem.of(ProblemKind.SYNTAX, message), offset)));
    }

    /** All definitions, as {@link #load} reads them. Closed terms are in the stored format, which keeps stated types. */
    String text() {
        if (entries.isEmpty()) {
            throw new Refusal("error: nothing is defined yet, so nothing was saved");
        }
        StringBuilder terms = new StringBuilder();
        StringBuilder functions = new StringBuilder();
        entries.forEach((name, entry) -> {
            switch (entry) {
                case Closed closed -> terms.append(name + " = " + Json.write(closed.term) + "\n");
                case Written written ->
                    (written.parameters.isEmpty() ? terms : functions).append(written.library.text() + "\n");
            }
        });
        return terms.append(functions).toString();
    }

    List<String> names() {
        return List.copyOf(entries.keySet());
    }

    /** A name with its type; or with its parameters, in a language that has no functions as values. */
    String summary(String name) {
        return switch (Objects.requireNonNull(entries.get(name))) {
            case Closed closed -> name + " : " + Printed.type(new Rule(closed.term, List.of()));
            case Written written ->
                Mistakes.catching(() -> name + " : " + Printed.type(workspace().read(Source.of(name), warning -> {})))
                        .getOrElse(name + written.parameters);
        };
    }

    /** What a term may be made of: the names, and the words of the language. */
    List<String> words() {
        return Stream.of(names(), taken, Text.words(base.language()))
                .flatMap(words -> words.stream())
                .toList();
    }
}
