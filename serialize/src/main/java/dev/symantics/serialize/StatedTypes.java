package dev.symantics.serialize;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.type.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the types that a term states are named and written. A name leads only to a class that the language lists. */
final class StatedTypes {
    private StatedTypes() {}

    static @Nullable Class<?> named(String name, Lang<?> language) {
        return switch (name) {
            case "Int" -> Long.class;
            case "Bool" -> Boolean.class;
            default -> language.types().get(name);
        };
    }

    /** A type in full. Java code can share a type with itself many times over, so its length is bounded. */
    static String text(Type<?> type) {
        String text = type.show(Limits.DEFAULT.maxInput());
        if (text.length() > Limits.DEFAULT.maxInput()) {
            throw tooLarge().exception();
        }
        return text;
    }

    /** A type in full, if a reader of the language would get it back. It is better to fail now than at that time. */
    static String text(Type<?> type, Lang<?> language) {
        Deque<Type<?>> pending = new ArrayDeque<>(List.of(type));
        for (int parts = 1; !pending.isEmpty(); parts++) {
            Type<?> part = pending.pop();
            String name = Type.nameOf(part.javaClass());
            if (parts > Limits.DEFAULT.maxForms()) {
                throw tooLarge().exception();
            } else if (!part.isVariable() && !part.isFunction() && named(name, language) != part.javaClass()) {
                String message = "the term states the type " + name + ", which the language " + language
                        + " has no name for: add it to the types of its @Language";
                throw Problem.of(ProblemKind.UNSUPPORTED, message).exception();
            }
            part.arguments().forEach(pending::push);
        }
        return text(type);
    }

    static Problem tooLarge() {
        return Problem.of(ProblemKind.LIMIT, "the types that the term states are larger than the size limit");
    }
}
