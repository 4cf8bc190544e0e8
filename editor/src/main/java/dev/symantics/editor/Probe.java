package dev.symantics.editor;

import dev.symantics.serialize.internal.elaborate.Findings;
import dev.symantics.serialize.internal.surface.Surface;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Asks the reader about a place in unfinished text, by putting a name there that may have any type.
 *
 * <p>Take {@code lines.exists(line, line.quantity > }, with the cursor at the end. The reader is given {@code
 * lines.exists(line, line.quantity > cursor__)}. It finds that {@code line} is in scope there, and that the name must be an
 * integer. The text is first tried with the name alone. If that is not understood, it is cut after the name, and its open
 * brackets are closed; and then with further arguments, which a call may lack.
 *
 * @param span the stretch that the name replaces
 */
record Probe(Subject subject, Lexemes lexemes, Span span) {
    private static final String NAME = "cursor__";
    private static final List<String> UNKNOWNS = List.of(NAME, "second__", "third__");

    /**
     * What the reader knows at the place of a term.
     *
     * @param visible the variables in scope, the outermost first
     * @param expected a variable, if any type will do or nothing is known
     */
    record Hole(List<Findings.Variable> visible, Type<?> expected) {}

    /** What is known of the place, if the reader takes it for that of a term. */
    Optional<Hole> hole() {
        Optional<Hole> inBrokenStretch = Optional.empty();
        for (String text : versions()) {
            Findings findings = subject.findings(text, UNKNOWNS, span.start());
            for (Findings.Term term : findings.terms()) {
                if (Surface.ungrouped(term.written()) instanceof Surface.Name name && name.start() == span.start()) {
                    Hole hole = new Hole(findings.visible(), term.type());
                    if (!term.isBroken()) {
                        return Optional.of(hole);
                    }
                    inBrokenStretch = Optional.of(hole);
                }
            }
        }
        return inBrokenStretch;
    }

    /** The type of the term before the dot that the place follows; a variable, if it is not known. */
    Type<?> owner() {
        int dot = lexemes.before(span.start());
        int end = dot == 0 ? 0 : lexemes.get(dot - 1).end();
        for (String text : versions()) {
            // The innermost term comes first, and a dot binds tighter than any operator.
            Optional<Findings.Term> owner = subject.findings(text, UNKNOWNS, Findings.NO_CURSOR).terms().stream()
                    .filter(term -> term.written().end() == end)
                    .findFirst();
            if (owner.isPresent() && !owner.get().isBroken()) {
                return Labels.typeOf(owner.get());
            }
        }
        return Type.variable(0);
    }

    private List<String> versions() {
        String text = subject.source().text();
        String start = text.substring(0, span.start()) + NAME;
        int last = lexemes.before(span.start());
        String closers = lexemes.openAfter(last).stream()
                .map(bracket -> String.valueOf(
                        ")]}".charAt("([{".indexOf(lexemes.get(bracket.index()).text()))))
                .collect(Collectors.joining());
        String rest =
                "\n" + text.substring(Math.max(span.end(), lexemes.section(last).end()));
        List<String> versions =
                new ArrayList<>(List.of(start + " " + text.substring(span.end()), start + closers + rest));
        for (int count = 2; count <= UNKNOWNS.size() && closers.startsWith(")"); count++) {
            versions.add(start + ", " + String.join(", ", UNKNOWNS.subList(1, count)) + closers + rest);
        }
        return versions;
    }
}
