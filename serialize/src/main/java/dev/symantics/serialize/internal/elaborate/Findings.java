package dev.symantics.serialize.internal.elaborate;

import dev.symantics.Depth;
import dev.symantics.Source;
import dev.symantics.serialize.internal.elaborate.Draft.Binding;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.read.Problems;
import dev.symantics.serialize.internal.surface.Definition;
import dev.symantics.serialize.internal.surface.Parser;
import dev.symantics.serialize.internal.surface.Surface;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What elaboration learns of one text, kept for an editor: each term's type, overload and variable. A mistake does not lose
 * what was learnt around it. An ordinary reading has no findings, and pays nothing for them.
 */
public final class Findings {
    /** The cursor of a text that has none. */
    public static final int NO_CURSOR = -1;

    /** A variable that the text binds, with its name where it is bound. */
    public static final class Variable {
        private final Surface.Name name;
        private final Cell type;

        private Variable(Surface.Name name, Cell type) {
            this.name = name;
            this.type = type;
        }

        public Surface.Name name() {
            return name;
        }

        public Type<?> type() {
            return solved(type, false);
        }
    }

    /** A term of the text. */
    public static final class Term {
        private final Surface written;
        private final Draft.Slot slot;
        private final @Nullable Variable variable;

        private Term(Surface written, Draft.Slot slot, @Nullable Variable variable) {
            this.written = written;
            this.slot = slot;
            this.variable = variable;
        }

        /** The term, with any round brackets around it. */
        public Surface written() {
            return written;
        }

        /** Its own type, before any conversion. What is unknown or spoiled by a mistake is a variable. */
        public Type<?> type() {
            return solved(cell(), true);
        }

        /** Whether a mistake has spoiled its type. */
        public boolean isBroken() {
            return cell().isBroken();
        }

        /** The overload that was chosen, if one was. */
        public @Nullable Rule rule() {
            return slot.term instanceof Site site && site.chosen != null ? site.chosen.rule() : null;
        }

        /** The variable that it is, if the text binds that. */
        public @Nullable Variable variable() {
            return variable;
        }

        /** In a broken stretch the slot's type is spoiled, while the term in it may be sound. */
        private Cell cell() {
            return switch (slot.term) {
                case Site site -> site.result;
                case Draft.Variable use -> use.binding().type;
                default -> slot.type;
            };
        }
    }

    /** A definition of any of the libraries, as it was checked by itself. */
    public record Checked(Definition definition, List<Variable> parameters, Term body) {}

    private final Source source;
    private final int cursor;
    private final List<Term> terms = new ArrayList<>();
    private final Map<Binding, Variable> variables = new LinkedHashMap<>();
    private final Map<String, Checked> definitions = new LinkedHashMap<>();
    private List<Variable> visible = List.of();
    private @Nullable Elaborator atCursor;

    private Findings(Source source, int cursor) {
        this.source = source;
        this.cursor = cursor;
    }

    /** The findings in a text that is one term. The outcome always has a value. */
    public static Problems.Outcome<Findings> ofTerm(
            Source source, Setting setting, @Nullable Type<?> expected, int cursor) {
        return collect(source, cursor, (findings, problems) -> {
            Surface term = Parser.parse(source, setting.vocabulary(), setting.limits(), setting, problems)
                    .term();
            Elaborator elaborator =
                    new Elaborator(setting, new Places.Frame(source, false, "", 0), References.Usage.COPY, problems);
            elaborator.findings = findings;
            elaborator.whole(term, expected);
        });
    }

    /**
     * The findings in one of some libraries. The outcome always has a value. A definition leaves its overloads open, but
     * those around a name at the cursor are decided, to learn what is expected there.
     */
    public static Problems.Outcome<Findings> ofLibrary(Source source, List<Source> all, Setting base, int cursor) {
        return collect(source, cursor, (findings, problems) -> {
            Libraries.check(all, base, new Checks(), findings, problems);
            if (findings.atCursor != null) {
                findings.atCursor.solver.finish();
            }
        });
    }

    /** A reading may start over on a deeper stack, or end early. What its last start found is kept. */
    private static Problems.Outcome<Findings> collect(Source source, int cursor, BiConsumer<Findings, Problems> work) {
        AtomicReference<Findings> last = new AtomicReference<>(new Findings(source, cursor));
        Problems.Outcome<?> outcome = Problems.of(problems -> {
            Findings findings = new Findings(source, cursor);
            last.set(findings);
            work.accept(findings, problems);
            return findings;
        });
        return new Problems.Outcome<>(last.get(), outcome.problems(), outcome.warnings());
    }

    /** The terms of the text, each after those in it. */
    public List<Term> terms() {
        return terms;
    }

    /** The variables of the text. */
    public List<Variable> variables() {
        return List.copyOf(variables.values());
    }

    /** The variables that a name which starts at the cursor sees, the outermost first. */
    public List<Variable> visible() {
        return visible;
    }

    public Map<String, Checked> definitions() {
        return definitions;
    }

    /** Takes note of a term that has been elaborated, unless it is in another text or in the copy of a definition. */
    void note(Elaborator elaborator, Surface written, Draft.Slot slot, Scope scope) {
        Places.Frame frame = elaborator.places.frame();
        if (frame.use() != 0 || !frame.source().equals(source)) {
            return;
        }
        List<Binding> bindings = scope.bindings();
        for (int i = bindings.size() - 1; i >= 0 && !variables.containsKey(bindings.get(i)); i--) {
            variables.put(bindings.get(i), variable(bindings.get(i)));
        }
        Surface term = Surface.ungrouped(written);
        Binding named = term instanceof Surface.Name name ? scope.find(name.text()) : null;
        terms.add(new Term(written, slot, named == null ? null : variables.get(named)));
        if (term instanceof Surface.Name && term.start() == cursor) {
            visible = bindings.stream().map(Findings::variable).toList();
            atCursor = elaborator;
        }
    }

    void note(Definition definition, List<Binding> parameters, Draft.Slot body) {
        definitions.put(
                definition.name().text(),
                new Checked(
                        definition,
                        parameters.stream().map(Findings::variable).toList(),
                        new Term(definition.body(), body, null)));
    }

    private static Variable variable(Binding binding) {
        return new Variable(Objects.requireNonNull(binding.declaration), binding.type);
    }

    private static Type<?> solved(Cell cell, boolean usual) {
        return Depth.attempt(() -> Types.solutions(List.of(cell), usual).getFirst());
    }
}
