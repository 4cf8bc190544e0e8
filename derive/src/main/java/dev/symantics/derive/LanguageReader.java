package dev.symantics.derive;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads a {@code @Language} interface. */
record LanguageReader(Mirrors mirrors, TypeElement language) {
    Model.Language read() {
        Mirrors.requireInterfaceOfWitness(language, "@Language");
        Set<TypeElement> syntaxes = new LinkedHashSet<>();
        Set<TypeElement> types = new LinkedHashSet<>();
        collect(language, syntaxes, types);
        if (syntaxes.isEmpty()) {
            throw new Mistake(
                    language, "a language needs forms: make it extend a @Syntax interface or another language");
        }
        Clashes clashes = new Clashes(mirrors);
        for (TypeElement syntax : syntaxes) {
            for (ExecutableElement form : Mirrors.abstractMethodsOf(syntax)) {
                Mirrors.requireResolved(form.getReturnType());
                form.getParameters().forEach(parameter -> Mirrors.requireResolved(parameter.asType()));
                clashes.addName(form, language);
                clashes.addNotationAndTypes(form, language);
            }
        }
        types.forEach(type -> clashes.addType(type, language));
        return new Model.Language(language, List.copyOf(syntaxes), List.copyOf(types));
    }

    private void collect(TypeElement part, Set<TypeElement> syntaxes, Set<TypeElement> types) {
        for (TypeMirror parent : part.getInterfaces()) {
            Mirrors.requireResolved(parent);
            TypeElement declaration = Mirrors.classOf(parent);
            boolean atWitness = Mirrors.argumentsOf(parent).size() == 1
                    && part.getTypeParameters().size() == 1
                    && mirrors.types()
                            .isSameType(
                                    Mirrors.argumentsOf(parent).getFirst(),
                                    part.getTypeParameters().getFirst().asType());
            if (!atWitness && !declaration.getTypeParameters().isEmpty()) {
                throw new Mistake(
                        language,
                        "every part of a language has the language's witness: extend " + declaration.getSimpleName()
                                + "<" + language.getTypeParameters().getFirst() + ">");
            }
            collect(declaration, syntaxes, types);
        }
        if (Mirrors.has(part, Api.LANGUAGE)) {
            types.addAll(mirrors.classes(part, Api.LANGUAGE, "types"));
        }
        if (Mirrors.has(part, Api.SYNTAX)) {
            syntaxes.add(part);
        } else if (!Mirrors.abstractMethodsOf(part).isEmpty()) {
            ExecutableElement stray = Mirrors.abstractMethodsOf(part).getFirst();
            throw new Mistake(
                    part.equals(language) ? stray : language,
                    "the abstract method '" + stray.getSimpleName() + "' is not a form: add @Syntax to "
                            + part.getSimpleName() + ", or make the method default");
        }
    }
}
