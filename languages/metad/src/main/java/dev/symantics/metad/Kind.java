package dev.symantics.metad;

import java.util.List;

/** What classifies a type: {@code Type}, a declared kind such as {@code Nat}, or a function between kinds. */
sealed interface Kind {
    Kind TYPE = new Named("Type");

    record Named(String name) implements Kind {}

    record Arrow(Kind from, Kind to) implements Kind {}

    static Kind arrows(List<Kind> parameters, Kind result) {
        Kind kind = result;
        for (Kind parameter : parameters.reversed()) {
            kind = new Arrow(parameter, kind);
        }
        return kind;
    }

    /** Whether a {@code kind} declaration made this kind, so that its constructors are all known. */
    default boolean isInductive() {
        return this instanceof Named && !equals(TYPE);
    }

    /** What is left after all the arguments. */
    default Kind result() {
        Kind kind = this;
        while (kind instanceof Arrow arrow) {
            kind = arrow.to();
        }
        return kind;
    }
}
