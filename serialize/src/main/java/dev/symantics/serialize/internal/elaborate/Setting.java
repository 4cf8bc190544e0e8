package dev.symantics.serialize.internal.elaborate;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.grammar.Vocabulary;
import dev.symantics.serialize.internal.grammar.Words;
import dev.symantics.serialize.internal.surface.Definition;
import dev.symantics.serialize.internal.surface.Names;
import dev.symantics.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that the meaning of a text depends on, besides the text.
 *
 * @param library the definitions that it may use, by name
 * @param terms the closed terms that it may use, by name
 */
public record Setting(
        Vocabulary vocabulary,
        Limits limits,
        List<Input> inputs,
        Map<String, Definition> library,
        Map<String, Term<?, ?>> terms)
        implements Names {
    /** A language by itself. */
    public static Setting of(Lang<?> language, Limits limits) {
        return new Setting(Vocabulary.of(language), limits, List.of(), Map.of(), Map.of());
    }

    public Setting withLimits(Limits others) {
        return new Setting(vocabulary, others, inputs, library, terms);
    }

    public Setting withInput(Input input) {
        return new Setting(
                vocabulary,
                limits,
                Stream.concat(inputs.stream(), Stream.of(input)).toList(),
                library,
                terms);
    }

    public Setting withLibrary(Map<String, Definition> definitions) {
        return new Setting(vocabulary, limits, inputs, definitions, terms);
    }

    public Setting withTerms(Map<String, ? extends Term<?, ?>> named) {
        Map<String, Term<?, ?>> all = new HashMap<>(terms);
        named.forEach((name, term) -> all.put(Words.normal(name), term));
        return new Setting(vocabulary, limits, inputs, library, all);
    }

    /** The type of a term that takes the inputs, one after the other, and gives a type. */
    public Type<?> functionTo(Type<?> result) {
        Type<?> type = result;
        for (Input input : inputs.reversed()) {
            type = Type.function(input.type(), type);
        }
        return type;
    }

    @Override
    public boolean isDefinition(String name) {
        return library.containsKey(name) || terms.containsKey(name);
    }

    @Override
    public boolean isInput(String name) {
        for (Input input : inputs) {
            if (input.isNamed() && input.name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean allowsAnyName() {
        return vocabulary.grammar().freeNames().stream().map(Rule::form).anyMatch(this::hasInputsFor);
    }

    /** Whether there is an input for each parameter of a form that takes one. */
    public boolean hasInputsFor(Form form) {
        return IntStream.range(0, form.parameters().size())
                .filter(form.writing()::isInput)
                .allMatch(i -> Inputs.fitting(inputs, (Parameter.Single)
                                        form.parameters().get(i))
                                .size()
                        == 1);
    }
}
