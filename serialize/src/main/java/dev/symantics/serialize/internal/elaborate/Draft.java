package dev.symantics.serialize.internal.elaborate;

import dev.symantics.form.Form;
import dev.symantics.internal.tree.Node;
import dev.symantics.serialize.internal.surface.Surface;
import dev.symantics.type.Type;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A term whose names are resolved, and whose overloads and conversions may still be open. */
sealed interface Draft permits Site, Draft.Variable, Draft.Function, Draft.Let, Draft.Copy, Draft.Missing {
    /** A variable. It gets its level when the tree is made, since a definition's own variables may come to stand before it. */
    final class Binding {
        final String name;
        final Optional<Type<?>> stated;
        final Cell type;
        int level;

        /** Where the text binds it; null for an input. */
        final Surface.@Nullable Name declaration;

        Binding(String name, Surface.@Nullable Name declaration, Optional<Type<?>> stated, Cell type) {
            this.declaration = declaration;
            this.name = name;
            this.stated = stated;
            this.type = type;
        }
    }

    /** A place for a term, where a conversion may be inserted around it. */
    final class Slot {
        /** The type of the term itself, before any conversion. */
        final Cell type;

        final int place;
        Draft term = Missing.TERM;

        @Nullable
        Form conversion;

        Slot(Cell type, int place) {
            this.type = type;
            this.place = place;
        }
    }

    record Variable(Binding binding, int place) implements Draft {}

    /** A function that the text does not spell: over an input, or over a parameter of a definition. */
    record Function(Binding variable, Slot body, int place) implements Draft {}

    record Let(Binding variable, Slot value, Slot body, int place) implements Draft {}

    /** A copy of a closed term that was checked before. */
    record Copy(Node tree, int place) implements Draft {}

    /** No term. A draft with one of these in it never becomes a tree. */
    enum Missing implements Draft {
        /** There was a mistake, which has been reported. */
        TERM,
        /** A definition, of which only the type was wanted. */
        BODY
    }
}
