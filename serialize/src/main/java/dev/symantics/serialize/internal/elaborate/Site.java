package dev.symantics.serialize.internal.elaborate;

import dev.symantics.serialize.internal.grammar.Step;
import dev.symantics.serialize.internal.surface.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One use of a notation: its parts, what they have been elaborated to, and in the end the overload that was chosen. */
final class Site implements Draft {
    final List<Part> parts;
    final int place;
    final Cell result;

    /** For each part that is a term, its slot. */
    final @Nullable Slot[] slots;

    /** For each part that binds a variable, the variable. For each that is a literal or a name, its value. */
    final @Nullable Object[] values;

    @Nullable
    Candidate chosen;

    Site(List<Part> parts, int place, Cell result) {
        this.parts = parts;
        this.place = place;
        this.result = result;
        this.slots = new Slot[parts.size()];
        this.values = new Object[parts.size()];
    }

    Slot slot(int part) {
        return Objects.requireNonNull(slots[part]);
    }

    Binding variable(int part) {
        return (Binding) Objects.requireNonNull(values[part]);
    }

    /** The variables that the term of a step sees. */
    List<Binding> scopeOf(Step step) {
        if (!(step instanceof Step.Term term) || term.scope().isEmpty()) {
            return List.of();
        }
        List<Binding> all = Arrays.stream(values)
                .filter(Binding.class::isInstance)
                .map(Binding.class::cast)
                .toList();
        return term.scope().stream().map(all::get).toList();
    }

    boolean hasBrokenOperand() {
        for (Slot slot : slots) {
            if (slot != null && slot.type.isBroken()) {
                return true;
            }
        }
        return false;
    }
}
