package dev.symantics.serialize.internal.surface;

import dev.symantics.serialize.internal.grammar.State;
import org.jspecify.annotations.Nullable;

/**
 * The words that end the hole which the parser is in, such as {@code then} in the test of an {@code if}.
 *
 * @param state where the hole's rules stand after it
 * @param open the stops that end this hole too, because it may be the last of its rule
 * @param enclosing the stops of the hole around this one's rule, at which the parser may go on after a mistake
 */
record Stops(State state, @Nullable Stops open, @Nullable Stops enclosing) {
    static final Stops NONE = new Stops(State.awaiting(), null, null);

    /** The stops of a hole in this one that some word must follow. */
    Stops closedBy(State next) {
        return new Stops(next, null, this);
    }

    /** The stops of a hole in this one that may be the last of its rule. A state is listed once, however deep rules nest. */
    @SuppressWarnings("ReferenceEquality") // a state is its identity
    Stops andAlso(State next) {
        for (Stops stops = this; stops != null; stops = stops.open) {
            if (stops.state == next) {
                return this;
            }
        }
        return next.rules().size() == next.ended().size() && next.keywords().isEmpty()
                ? this
                : new Stops(next, this, this);
    }
}
