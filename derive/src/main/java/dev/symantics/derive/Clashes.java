package dev.symantics.derive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
    private final Map<String, List<Claim>> forms = new HashMap<>();
    private final Map<String, String> types =
            new HashMap<>(Map.of("Int", "java.lang.Long", "Bool", "java.lang.Boolean"));

    /** A name that a form has or had. */
    private record Claim(String name, ExecutableElement form) {}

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
        return claim(name, form, place)
                && Annotated.formerNames(form).stream().allMatch(former -> claim(former, form, place));
    }

    private boolean claim(String name, ExecutableElement form, Element place) {
        String lowered = name.toLowerCase(Locale.ROOT);
        List<Claim> alike = forms.computeIfAbsent(lowered, key -> new ArrayList<>());
        for (Claim other : alike) {
            // Readers ignore case where they find no exact name. Only fields, which a class has named, may rely on
            // that.
            boolean derived = isDerived(form) && isDerived(other.form);
            if (other.form.equals(form) || (derived && !name.equals(other.name))) {
                continue;
            }
            String both = "the forms " + show(other.form) + " and " + show(form);
            if (!name.equals(Model.nameOf(form)) || !other.name.equals(Model.nameOf(other.form))) {
                mistakes.add(place, both + " both have or had the name '" + name + "': remove it from @Formerly");
            } else if (!derived || !hasTypesOf(form, other.form)) {
                String cure =
                        derived ? "give one of their classes another name with @TypeName" : renaming(form, other.form);
                mistakes.add(place, both + " are both named '" + lowered + "': " + cure);
            }
            return false;
        }
        return alike.add(new Claim(name, form));
    }

    /** A stored term names its form, so Java's overloads need names of their own. A pattern lets text use the one name. */
    private static String renaming(ExecutableElement form, ExecutableElement other) {
        if (!form.getSimpleName().equals(other.getSimpleName())) {
            return "rename one";
        }
        String holes =
                form.getParameters().stream().map(p -> "$" + p.getSimpleName()).collect(Collectors.joining(", "));
        return "rename one, and keep its name in text with @Mixfix(\"" + Model.nameOf(form) + "(" + holes + ")\")";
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
                            + "': give one of them another name with @TypeName(value = \"Other" + name + "\", of = "
                            + own + ".class)");
        }
    }

    static String show(ExecutableElement form) {
        return Mirrors.ownerOf(form).getSimpleName() + "." + form.getSimpleName();
    }
}
