package dev.symantics.derive;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Refuses two forms, or two types, that a reader of stored terms could not tell apart. */
final class Clashes {
    private final Mirrors mirrors;
    private final Mistakes mistakes;
    private final Map<String, ExecutableElement> forms = new HashMap<>();
    private final Map<String, String> types =
            new HashMap<>(Map.of("Int", "java.lang.Long", "Bool", "java.lang.Boolean"));

    Clashes(Mirrors mirrors, Mistakes mistakes) {
        this.mirrors = mirrors;
        this.mistakes = mistakes;
    }

    /** Whether the form may have its name. */
    boolean addName(ExecutableElement form, Element place) {
        String name = Model.nameOf(form);
        String lowered = name.toLowerCase(Locale.ROOT);
        if (Set.of("var", "let", "in", "true", "false").contains(lowered)
                || Words.isVariableName(name)
                || !Words.isWord(name)) {
            mistakes.add(place, "a stored term cannot call a form '" + name + "': rename it");
            return false;
        }
        // Readers ignore case, and the constants for fooBar and foo_bar would collide.
        String key = lowered.replace("_", "");
        ExecutableElement other = forms.putIfAbsent(key, form);
        if (other != null) {
            mistakes.add(
                    place,
                    "the forms " + show(other) + " and " + show(form) + " are both named '" + key + "': rename one");
        }
        return other == null;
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
