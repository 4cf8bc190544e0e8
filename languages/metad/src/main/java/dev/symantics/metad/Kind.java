package dev.symantics.metad;

import java.util.List;

/** What classifies a type: {@code Type}, a declared kind such as {@code Nat}, or a function between kinds. */
sealed interface Kind {
    record Named(String name) implements Kind {
        static final Kind TYPE = new Named("Type");
    }

    record Arrow(Kind from, Kind to) implements Kind {}

    static Kind arrows(List<Kind> parameters, Kind result) {
        Kind kind = result;
        for (Kind parameter : parameters.reversed()) {
            kind = new Arrow(parameter, kind);
        }
        return kind;
    }

    /** Whether two kinds are equal. A program can compare large ones many times, so the work is counted. */
    default boolean isSame(Kind other, Budget budget) {
        budget.countTypeParts(1);
        Kind left = this;
        Kind right = other;
        while (left instanceof Arrow l && right instanceof Arrow r && l.from().isSame(r.from(), budget)) {
            left = l.to();
            right = r.to();
        }
        return left instanceof Named && left.equals(right);
    }

    /** Whether a {@code kind} declaration made this kind, so that its constructors are all known. */
    default boolean isInductive() {
        return this instanceof Named && !equals(Named.TYPE);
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
