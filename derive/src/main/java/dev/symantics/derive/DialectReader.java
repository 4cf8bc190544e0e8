package dev.symantics.derive;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Reads what a language says of its text as a whole: its tokens, lexicon, spellings and names for types. Each is
 * inherited as Java inherits a default method: an interface overrides those that it extends, and if two unrelated ones
 * disagree, the language must state its own.
 *
 * @param parts the language and all the interfaces that it extends
 */
record DialectReader(Mirrors mirrors, TypeElement language, List<TypeElement> parts, Mistakes mistakes) {
    /** Reads the dialect of a language whose forms mention the given classes. */
    Model.Dialect read(Set<TypeElement> mentioned) {
        Set<String> hidden = new TreeSet<>();
        parts.forEach(part -> Annotated.find(part, Api.LEXICON).ifPresent(own -> hidden.addAll(own.strings("hide"))));
        return new Model.Dialect(
                inherit(this::tokens, type -> "the token for " + type.getSimpleName(), "declare a Token constant"),
                setting("ignoreCase", lexicon -> lexicon.flag("ignoreCase")).orElse(false),
                setting("comments", lexicon -> lexicon.strings("comments")).orElse(Model.Dialect.PLAIN_COMMENTS),
                hidden,
                setting("calls", lexicon -> lexicon.flag("calls")).orElse(true),
                inherit(this::spellings, from -> "the spelling of '" + from + "'", "put a @Respell for it"),
                typeNames(mentioned));
    }

    private <T> Optional<T> setting(String key, Function<Annotated, T> read) {
        Function<TypeElement, Map<String, T>> stated = part -> Annotated.find(part, Api.LEXICON)
                .filter(lexicon -> lexicon.states(key))
                .map(lexicon -> Map.of(key, read.apply(lexicon)))
                .orElse(Map.of());
        return Optional.ofNullable(inherit(stated, name -> "'" + name + "'", "state it in a @Lexicon")
                .get(key));
    }

    private Map<TypeElement, VariableElement> tokens(TypeElement part) {
        Map<TypeElement, VariableElement> tokens = new LinkedHashMap<>();
        for (VariableElement field : ElementFilter.fieldsIn(part.getEnclosedElements())) {
            if (!Mirrors.is(field.asType(), Api.TOKEN)) {
                continue;
            }
            Mirrors.requireResolved(field.asType());
            List<? extends TypeMirror> arguments = Mirrors.argumentsOf(field.asType());
            if (arguments.isEmpty() || arguments.getFirst().getKind() != TypeKind.DECLARED) {
                mistakes.add(
                        field, "a token is found by its type: declare it as a Token of one class, with no wildcard");
                continue;
            }
            VariableElement other = tokens.putIfAbsent(Mirrors.classOf(arguments.getFirst()), field);
            mistakes.require(
                    other == null,
                    field,
                    other + " is already the token for " + Mirrors.show(arguments.getFirst())
                            + ": make one token that matches both spellings");
        }
        return tokens;
    }

    private Map<String, List<Model.Spelling>> spellings(TypeElement part) {
        Map<String, List<Model.Spelling>> spellings = new LinkedHashMap<>();
        for (Annotated respell : Annotated.all(part, Api.RESPELL)) {
            spellings
                    .computeIfAbsent(respell.string("from"), from -> new ArrayList<>())
                    .add(new Model.Spelling(respell.string("to"), respell.number("precedence")));
        }
        return spellings;
    }

    /** A class's own name counts only if no part of the language names it. */
    private Map<TypeElement, List<String>> typeNames(Set<TypeElement> mentioned) {
        Map<TypeElement, List<String>> names = new LinkedHashMap<>();
        for (TypeElement type : mentioned) {
            List<String> own = TypeNames.ownNamesOf(type);
            if (!own.equals(List.of(TypeNames.plainNameOf(type)))) {
                names.put(type, own);
            }
        }
        names.putAll(inherit(TypeNames::givenBy, type -> "the name of " + type, "put a @TypeName for it"));
        return names;
    }

    /** For each key that some part states a value for, the value of the most derived such part. */
    private <K, V> Map<K, V> inherit(Function<TypeElement, Map<K, V>> stated, Function<K, String> what, String cure) {
        Map<K, Map<TypeElement, V>> candidates = new LinkedHashMap<>();
        for (TypeElement part : parts) {
            stated.apply(part)
                    .forEach((key, value) -> candidates
                            .computeIfAbsent(key, k -> new LinkedHashMap<>())
                            .put(part, value));
        }
        Map<K, V> inherited = new LinkedHashMap<>();
        candidates.forEach((key, values) -> {
            Set<TypeElement> stating = Set.copyOf(values.keySet());
            values.keySet().removeIf(part -> stating.stream().anyMatch(other -> mirrors.extendsStrictly(other, part)));
            if (Set.copyOf(values.values()).size() > 1) {
                String names =
                        values.keySet().stream().map(TypeElement::getSimpleName).collect(Collectors.joining(" and "));
                mistakes.add(
                        language,
                        names + " disagree on " + what.apply(key) + ": " + cure + " on " + language.getSimpleName());
            }
            inherited.put(key, values.values().iterator().next());
        });
        return inherited;
    }
}
