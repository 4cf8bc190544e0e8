package dev.symantics.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Spells out all the types of a form, so that two forms have the same types exactly if the texts are equal. */
final class Typings {
    /** Type variables are numbered as they are met, since their names do not matter. */
    private final List<Element> variables = new ArrayList<>();

    private Typings() {}

    /** The types of a rule's holes from left to right, then those of its inputs, and then that of its result. */
    static List<String> of(Rule rule) {
        Model.Signature form = rule.form().signature();
        return new Typings()
                .spell(
                        form,
                        Stream.concat(
                                rule.steps().stream()
                                        .flatMap(step -> step instanceof Rule.Hole hole
                                                ? Stream.of(hole.parameter())
                                                : Stream.empty()),
                                IntStream.range(0, form.parameters().size())
                                        .filter(form::isInput)
                                        .boxed()));
    }

    /** The types of a form's parameters, and then that of its result. */
    static List<String> of(Model.Signature form) {
        return new Typings()
                .spell(form, IntStream.range(0, form.parameters().size()).boxed());
    }

    private List<String> spell(Model.Signature form, Stream<Integer> parameters) {
        List<String> types = new ArrayList<>();
        parameters.forEachOrdered(
                i -> types.add(form.phraseAt(i).map(phrase -> phrase + " ").orElse("")
                        + spell(form.parameters().get(i).types())));
        types.add(spell(List.of(form.result())));
        return types;
    }

    private String spell(List<? extends TypeMirror> types) {
        return types.stream().map(this::spell).collect(Collectors.joining(",", "<", ">"));
    }

    private String spell(TypeMirror type) {
        if (!(type instanceof TypeVariable variable)) {
            return Mirrors.nameOf(type) + spell(Mirrors.argumentsOf(type));
        }
        if (!variables.contains(variable.asElement())) {
            variables.add(variable.asElement());
        }
        return String.valueOf(variables.indexOf(variable.asElement()));
    }
}
