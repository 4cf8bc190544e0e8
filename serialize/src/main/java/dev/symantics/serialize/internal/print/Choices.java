package dev.symantics.serialize.internal.print;

import dev.symantics.internal.tree.Operand;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Says at which places a text is to be more explicit than a person would write it, and notes where that was. */
final class Choices {
    /** The ways to be explicit, in the order in which they are tried. */
    enum Kind {
        /** Writes a conversion that the reader might insert. */
        CONVERSION,
        /** Calls a form by its name, where others share its notation. */
        OVERLOAD,
        BRACKETS,
        STATED_TYPE,
        /** Calls any form by its name. */
        CALL
    }

    /** One way to be explicit about one part of a tree. Such parts are compared by identity, since they may be deep. */
    record Place(Kind kind, Operand part) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Place that && kind == that.kind && part == that.part;
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(part) + kind.hashCode();
        }
    }

    private final Predicate<Place> explicit;
    private final List<Place> taken = new ArrayList<>();

    Choices(Predicate<Place> explicit) {
        this.explicit = explicit;
    }

    boolean isExplicit(Kind kind, Operand part) {
        Place place = new Place(kind, part);
        return explicit.test(place) && taken.add(place);
    }

    /** The places so far at which the answer was yes, in the order of the text. */
    List<Place> taken() {
        return taken;
    }
}
