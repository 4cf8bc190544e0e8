package dev.symantics.derive;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads a {@code @Language} interface. */
record LanguageReader(Mirrors mirrors, TypeElement language, Mistakes mistakes) {
    Model.Language read() {
        Mirrors.requireInterfaceOfWitness(language, "@Language");
        Set<TypeElement> parts = new LinkedHashSet<>();
        collect(language, parts);
        List<TypeElement> syntaxes =
                parts.stream().filter(part -> Mirrors.has(part, Api.SYNTAX)).toList();
        if (syntaxes.isEmpty()) {
            throw new Mistake(
                    language, "a language needs forms: make it extend a @Syntax interface or another language");
        }
        Clashes clashes = new Clashes(mirrors, mistakes);
        Mistakes ofSyntaxes = mistakes.ignored();
        List<Model.Writing> forms = new ArrayList<>();
        syntaxes.forEach(syntax -> forms.addAll(formsOf(syntax, clashes, ofSyntaxes)));

        Set<TypeElement> listed = new LinkedHashSet<>();
        parts.forEach(part -> Annotated.find(part, Api.LANGUAGE).ifPresent(own -> listed.addAll(own.classes("types"))));
        Set<TypeElement> stored = new LinkedHashSet<>();
        forms.forEach(form -> TypeNames.ofTerms(form.signature()).forEach(stored::add));
        stored.addAll(listed);
        Set<TypeElement> mentioned = new LinkedHashSet<>(stored);
        forms.forEach(form -> TypeNames.ofLiterals(form.signature()).forEach(mentioned::add));
        Model.Dialect dialect = new DialectReader(mirrors, language, List.copyOf(parts), mistakes).read(mentioned);

        // A class that is only a literal is never stored as a type, so unless it was given a name, it may share one.
        stored.addAll(dialect.typeNames().keySet());
        for (TypeElement type : stored) {
            clashes.addType(
                    type, dialect.typeNames().getOrDefault(type, List.of(TypeNames.plainNameOf(type))), language);
        }
        mentioned.stream()
                .filter(type -> !mirrors.isVisibleTo(type, language))
                .forEach(type -> mistakes.add(
                        language,
                        "the forms of this language mention " + type
                                + ", which its package cannot see: make that public"));
        TextChecks text = new TextChecks(language, forms, dialect, mistakes);
        text.checkRules();
        // A form that could not be read is missing here, and would make a sound reference to it look wrong.
        if (!ofSyntaxes.hasErrors()) {
            text.checkReferences();
        }
        return new Model.Language(language, syntaxes, List.copyOf(listed), dialect);
    }

    /** The forms of one syntax. What is wrong within it is reported when that syntax is processed, and not here. */
    private List<Model.Writing> formsOf(TypeElement syntax, Clashes ofLanguage, Mistakes ofSyntax) {
        Clashes within = new Clashes(mirrors, ofSyntax);
        List<Model.Writing> forms = new ArrayList<>();
        for (ExecutableElement method : Mirrors.abstractMethodsOf(syntax)) {
            if (within.addName(method, method)
                    && ofLanguage.addName(method, syntax.equals(language) ? method : language)) {
                new SignatureReader(mirrors, syntax, method, ofSyntax)
                        .read()
                        .ifPresent(signature -> forms.add(new NotationReader(mirrors, signature, ofSyntax).read()));
            }
        }
        return forms;
    }

    /** Adds an interface to the parts, after all that it extends. */
    private void collect(TypeElement part, Set<TypeElement> parts) {
        if (parts.contains(part)) {
            return;
        }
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
            collect(declaration, parts);
        }
        parts.add(part);
        if (!Mirrors.has(part, Api.SYNTAX) && !Mirrors.abstractMethodsOf(part).isEmpty()) {
            ExecutableElement stray = Mirrors.abstractMethodsOf(part).getFirst();
            mistakes.add(
                    part.equals(language) ? stray : language,
                    "the abstract method '" + stray.getSimpleName() + "' is not a form: add @Syntax to "
                            + part.getSimpleName() + ", or make the method default");
        }
    }
}
