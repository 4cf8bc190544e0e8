package dev.symantics.serialize.internal.read;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.serialize.internal.grammar.Vocabulary;
import dev.symantics.type.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How the types that a term states are named and written. A name leads only to a class that the language lists. */
public final class StatedTypes {
    private StatedTypes() {}

    /** A type in full. Java code can share a type with itself many times over, so its length is bounded. */
    public static String text(Type<?> type) {
        return text(type, Type::nameOf);
    }

    /** A type in full, if a reader of the language would get it back. It is better to fail now than at that time. */
    public static String text(Type<?> type, Lang<?> language) {
        Class<?> unnamed = firstUnnamed(type, language);
        if (unnamed != null) {
            String message = "the term states the type " + language.typeName(unnamed) + ", which the language "
                    + language + " has no name for: add it to the types of its @Language";
            throw Problem.of(ProblemKind.UNSUPPORTED, message).exception();
        }
        return text(type, language::typeName);
    }

    /** Whether a language has a name for each class in a type. */
    public static boolean canState(Type<?> type, Lang<?> language) {
        return firstUnnamed(type, language) == null;
    }

    static Problem tooLarge() {
        return Problem.of(ProblemKind.LIMIT, "the types that the term states are larger than the size limit");
    }

    private static String text(Type<?> type, Function<Class<?>, String> names) {
        String text = type.show(Limits.DEFAULT.maxInput(), names);
        if (text.length() > Limits.DEFAULT.maxInput()) {
            throw tooLarge().exception();
        }
        return text;
    }

    private static @Nullable Class<?> firstUnnamed(Type<?> type, Lang<?> language) {
        Vocabulary vocabulary = Vocabulary.of(language);
        Deque<Type<?>> pending = new ArrayDeque<>(List.of(type));
        for (int parts = 1; !pending.isEmpty(); parts++) {
            Type<?> part = pending.pop();
            if (parts > Limits.DEFAULT.maxForms()) {
                throw tooLarge().exception();
            } else if (!part.isVariable()
                    && !part.isFunction()
                    && vocabulary.type(language.typeName(part.javaClass())) != part.javaClass()) {
                return part.javaClass();
            }
            part.arguments().forEach(pending::push);
        }
        return null;
    }
}
