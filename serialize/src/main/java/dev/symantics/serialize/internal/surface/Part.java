package dev.symantics.serialize.internal.surface;

import dev.symantics.type.Type;
import java.util.Optional;

/** What stands for one step of a rule, between two offsets of the text. */
public sealed interface Part permits Surface, Part.Word, Part.Variable {
    int start();

    int end();

    /** A keyword, a sign, a separator, or the name of a field. */
    record Word(String text, int start, int end) implements Part {}

    /**
     * A variable where it is bound. Its range takes in its stated type and its brackets, if it has them.
     *
     * @param name with a range of its own
     */
    record Variable(Surface.Name name, Optional<Type<?>> type, int start, int end) implements Part {}
}
