package dev.symantics.derive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;

/** Refuses two forms, or two types, that a reader of stored terms could not tell apart. */
final class Clashes {
    private final Mirrors mirrors;
    private final Mistakes mistakes;
    private final Map<String, List<ExecutableElement>> forms = new HashMap<>();
    private final Map<String, String> types =
            new HashMap<>(Map.of("Int", "java.lang.Long", "Bool", "java.lang.Boolean"));

    Clashes(Mirrors mirrors, Mistakes mistakes) {
        this.mirrors = mirrors;
        this.mistakes = mistakes;
    }

    /** Whether this is a new form with a sound name. If two {@code @Fields} syntaxes have it, it is new only once. */
    boolean addName(ExecutableElement form, Element place) {
        String name = Model.nameOf(form);
        String lowered = name.toLowerCase(Locale.ROOT);
        if (Set.of("var", "let", "in", "true", "false").contains(lowered)
                || Words.isVariableName(name)
                || !Words.isName(name)) {
            mistakes.add(place, "a stored term cannot call a form '" + name + "': rename it");
            return false;
        }
        List<ExecutableElement> alike = forms.computeIfAbsent(lowered, key -> new ArrayList<>());
        for (ExecutableElement other : alike) {
            // Readers ignore case where they find no exact name. Only fields, whose names are a class's, may rely on
            // that.
            boolean derived = isDerived(form) && isDerived(other);
            if (derived && !name.equals(Model.nameOf(other))) {
                continue;
            }
            mistakes.require(
                    derived && hasTypesOf(form, other),
                    place,
                    "the forms " + show(other) + " and " + show(form) + " are both named '" + lowered + "': "
                            + (derived ? "give one of their classes another name with @TypeName" : "rename one"));
            return false;
        }
        return alike.add(form);
    }

    private boolean isDerived(ExecutableElement form) {
        return mirrors.isDerivedFromFields(Mirrors.ownerOf(form));
    }

    private boolean hasTypesOf(ExecutableElement form, ExecutableElement other) {
        TypeMirror witness =
                Mirrors.ownerOf(form).getTypeParameters().getFirst().asType();
        DeclaredType atWitness = mirrors.types().getDeclaredType(Mirrors.ownerOf(other), witness);
        ExecutableType others = (ExecutableType) mirrors.types().asMemberOf(atWitness, other);
        return mirrors.types().isSubsignature((ExecutableType) form.asType(), others)
                && mirrors.types().isSameType(form.getReturnType(), others.getReturnType());
    }

    void addType(TypeElement type, List<String> names, Element place) {
        String own = Mirrors.nameOf(type);
        for (String name : names) {
            String other = types.putIfAbsent(name, own);
            mistakes.require(
                    other == null || other.equals(own),
                    place,
                    "the types " + other + " and " + own + " would both be stored as '" + name
                            + "': give one of them another name with @TypeName");
        }
    }

    static String show(ExecutableElement form) {
        return Mirrors.ownerOf(form).getSimpleName() + "." + form.getSimpleName();
    }
}
