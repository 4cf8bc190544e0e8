package dev.symantics.derive;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Refuses two forms, or two types, that a reader of stored terms could not tell apart. */
final class Clashes {
    private final Mirrors mirrors;
    private final Map<String, ExecutableElement> claims = new HashMap<>();
    private final Map<String, String> types =
            new HashMap<>(Map.of("Int", "java.lang.Long", "Bool", "java.lang.Boolean"));

    Clashes(Mirrors mirrors) {
        this.mirrors = mirrors;
    }

    /** Whether the view might give this name to a variable. */
    static boolean isVariableName(String name) {
        return name.matches("(x|self)\\d+");
    }

    void addName(ExecutableElement form, Element place) {
        String name = Model.nameOf(form);
        String lowered = name.toLowerCase(Locale.ROOT);
        if (Set.of("var", "let", "in", "true", "false").contains(lowered)
                || isVariableName(name)
                || !name.matches("\\p{L}[\\p{L}\\p{M}\\p{N}_]*")) {
            throw new Mistake(place, "a stored term cannot call a form '" + name + "': rename it");
        }
        // Readers ignore case, and the constants for fooBar and foo_bar would collide.
        claim("are both named '" + lowered.replace("_", "") + "'", "rename one", form, place);
    }

    void addNotationAndTypes(ExecutableElement form, Element place) {
        String cure = "give one of them another notation";
        mirrors.annotation(form, Api.INFIX)
                .ifPresent(infix -> claim("are both written 'a " + infix.get("symbol") + " b'", cure, form, place));
        mirrors.annotation(form, Api.PREFIX)
                .ifPresent(prefix -> claim("both start with '" + prefix.get("symbol") + "'", cure, form, place));
        mirrors.annotation(form, Api.MIXFIX)
                .map(mixfix -> NotationReader.firstWord(String.valueOf(mixfix.get("value"))))
                .ifPresent(word -> claim("both start with '" + word + "'", cure, form, place));
        if (Mirrors.has(form, Api.BARE)) {
            String what = form.getParameters().size() == 1
                    ? Mirrors.show(mirrors.boxed(form.getParameters().getFirst().asType()))
                    : "application";
            claim("are both a bare " + what, cure, form, place);
        }
        addTypesOfTerms(form.getReturnType(), false, place);
        form.getParameters().forEach(parameter -> addTypesOfTerms(parameter.asType(), false, place));
    }

    void addType(TypeElement type, Element place) {
        String name = Mirrors.nameOf(type);
        String other = types.putIfAbsent(type.getSimpleName().toString(), name);
        if (other != null && !other.equals(name)) {
            throw new Mistake(
                    place,
                    "the types " + other + " and " + name + " would both be stored as '" + type.getSimpleName()
                            + "': rename one, or wrap it in a record");
        }
    }

    private void addTypesOfTerms(TypeMirror type, boolean insideKind, Element place) {
        if (insideKind && type.getKind() == TypeKind.DECLARED) {
            addType(Mirrors.classOf(type), place);
        }
        for (TypeMirror argument : Mirrors.argumentsOf(type)) {
            addTypesOfTerms(argument, insideKind || Mirrors.is(type, Api.KIND), place);
        }
    }

    private void claim(String clash, String cure, ExecutableElement form, Element place) {
        ExecutableElement other = claims.putIfAbsent(clash, form);
        if (other != null) {
            throw new Mistake(place, "the forms " + show(other) + " and " + show(form) + " " + clash + ": " + cure);
        }
    }

    private static String show(ExecutableElement form) {
        return Mirrors.ownerOf(form).getSimpleName() + "." + form.getSimpleName();
    }
}
