package dev.symantics.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that a reader, a printer or an editor needs to know of how one form is written. */
public final class Writing {
    private final List<Template> templates;
    private final boolean bare;
    private final @Nullable String phrase;
    private final Map<Integer, String> phrases;
    private final Set<Integer> inputs;
    private final boolean conversion;
    private final List<String> fieldNames;
    private final List<String> formerNames;
    private final @Nullable String deprecation;
    private final String documentation;

    /** What a {@link Derivation.Description} has been told so far. */
    static final class Draft {
        final List<Template> templates = new ArrayList<>();
        boolean bare;

        @Nullable
        String phrase;

        final Map<Integer, String> phrases = new HashMap<>();
        final Set<Integer> inputs = new HashSet<>();
        boolean conversion;
        List<String> fieldNames = List.of();
        List<String> formerNames = List.of();

        @Nullable
        String deprecation;

        String documentation = "";
    }

    Writing(Draft draft, Notation notation) {
        this.templates = draft.templates.isEmpty() ? Template.of(notation) : List.copyOf(draft.templates);
        this.bare = draft.bare || notation instanceof Notation.Literal || notation instanceof Notation.Application;
        this.phrase = draft.phrase;
        this.phrases = Map.copyOf(draft.phrases);
        this.inputs = Set.copyOf(draft.inputs);
        this.conversion = draft.conversion;
        this.fieldNames = draft.fieldNames;
        this.formerNames = draft.formerNames;
        this.deprecation = draft.deprecation;
        this.documentation = draft.documentation;
    }

    /** The form's operators and patterns. It is printed in the first. */
    public List<Template> templates() {
        return templates;
    }

    /** See {@link dev.symantics.Bare}. */
    public boolean isBare() {
        return bare;
    }

    /** The {@linkplain dev.symantics.notation.Phrase phrase} that the form is, if it is one. */
    public Optional<String> phrase() {
        return Optional.ofNullable(phrase);
    }

    /** The phrase that the parameter at a position asks for, if it asks for one. */
    public Optional<String> phraseAt(int parameter) {
        return Optional.ofNullable(phrases.get(parameter));
    }

    /** Whether the parameter at a position is an {@linkplain dev.symantics.notation.Input input}. */
    public boolean isInput(int parameter) {
        return inputs.contains(parameter);
    }

    /** See {@link dev.symantics.notation.Conversion}. */
    public boolean isConversion() {
        return conversion;
    }

    /**
     * For a form that reads a {@linkplain dev.symantics.notation.Field field}: its name, and then its former names. The
     * name is the empty string if the form's literal gives it. For any other form, no names.
     */
    public List<String> fieldNames() {
        return fieldNames;
    }

    /** See {@link dev.symantics.Formerly}. */
    public List<String> formerNames() {
        return formerNames;
    }

    /** For a form that is {@link Deprecated}: the advice in its Javadoc, which may be empty. */
    public Optional<String> deprecation() {
        return Optional.ofNullable(deprecation);
    }

    /** The form's Javadoc as plain text, which may be empty. */
    public String documentation() {
        return documentation;
    }
}
