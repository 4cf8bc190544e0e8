package dev.symantics.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the names of a form's parameters, by which its patterns refer to them.
 *
 * <p>A class file keeps no names for an abstract method, unless it was compiled with {@code -parameters}: javac calls
 * them {@code arg0}, {@code arg1}. Yet syntaxes are read from class files all the time, for a language that extends a
 * library's syntax, and when Gradle processes a syntax again. So the names are looked for in turn: in a constant that the
 * processor left in the syntax's generated class; on the meaning, which keeps its names when compiled with {@code -g}; and
 * last in the order of the pattern's holes.
 */
record ParameterNames(Mirrors mirrors, ExecutableElement form, Mistakes mistakes) {
    /** The name of the generated constant that lists a form's parameters. */
    static String constantFor(ExecutableElement form) {
        return Model.nameOf(form) + "Parameters";
    }

    List<String> read() {
        List<String> own = namesOf(form);
        if (!areLost(own) || (!holes().isEmpty() && fit(own))) {
            return own;
        }
        return recorded().or(this::ofMeaning).or(() -> inOrder(own)).orElse(own);
    }

    private static boolean areLost(List<String> names) {
        return !names.isEmpty()
                && IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals("arg" + i));
    }

    private Optional<List<String>> recorded() {
        TypeElement syntax = Mirrors.ownerOf(form);
        return mirrors.lookUp(mirrors.moduleOf(syntax), Api.formsOf(syntax).canonicalName()).stream()
                .flatMap(forms -> ElementFilter.fieldsIn(forms.getEnclosedElements()).stream())
                .filter(field -> field.getSimpleName().contentEquals(constantFor(form)))
                .map(field -> List.of(String.valueOf(field.getConstantValue()).split(" ")))
                .filter(this::fit)
                .findFirst();
    }

    private Optional<List<String>> ofMeaning() {
        return MeaningReader.candidates(form).stream()
                .map(ParameterNames::namesOf)
                .filter(this::fit)
                .findFirst();
    }

    /** Gives the holes that bind variables to the binders, and the other holes to the other parameters, each in order. */
    private Optional<List<String>> inOrder(List<String> own) {
        List<String> holes = holes();
        List<String> binding = new ArrayList<>();
        List<String> plain = new ArrayList<>();
        holes.stream()
                .filter(hole -> hole.startsWith("$"))
                .map(hole -> hole.substring(1))
                .distinct()
                .forEach(name -> (holes.contains("#" + name) ? binding : plain).add(name));
        if (binding.size() > 1 || plain.size() > 1) {
            mistakes.warn(
                    form,
                    "the class file has no names for the parameters of '" + form.getSimpleName()
                            + "', so they are taken"
                            + " to be in the order of the pattern: compile the syntax with -parameters");
        }
        List<String> names = new ArrayList<>(own);
        for (int i = 0; i < names.size(); i++) {
            var parameter = form.getParameters().get(i);
            List<String> left = SignatureReader.isFunction(parameter.asType()) ? binding : plain;
            if (!Mirrors.has(parameter, Api.INPUT) && !left.isEmpty()) {
                names.set(i, left.removeFirst());
            }
        }
        return Optional.of(Collections.unmodifiableList(names)).filter(this::fit);
    }

    private boolean fit(List<String> names) {
        Set<String> wanted = holes().stream().map(hole -> hole.substring(1)).collect(Collectors.toSet());
        return names.size() == form.getParameters().size() && names.containsAll(wanted);
    }

    private List<String> holes() {
        return Annotated.all(form, Api.MIXFIX).stream()
                .flatMap(mixfix -> PatternReader.holesOf(mixfix.string("value")).stream())
                .toList();
    }

    private static List<String> namesOf(ExecutableElement method) {
        return method.getParameters().stream()
                .map(parameter -> parameter.getSimpleName().toString())
                .toList();
    }
}
