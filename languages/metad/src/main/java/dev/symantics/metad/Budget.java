package dev.symantics.metad;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.internal.Steps;
import java.util.Locale;
import java.util.function.Supplier;

/** Holds one check or one run to its limits, and remembers where the work is, so that a refusal has a place. */
final class Budget {
    private static final int TYPE_PARTS_PER_STEP = 100;

    final Limits limits;
    final Nesting terms = new Nesting("term");
    final Nesting types = new Nesting("type");

    private final Source source;
    private final Steps steps;
    private final long maxTypeParts;
    private long typeParts;
    private long partsSinceStep;
    private int place;

    Budget(Source source, Limits limits) {
        this.source = source;
        this.limits = limits;
        this.steps = new Steps(limits);
        this.maxTypeParts = Math.max(10L * limits.maxForms(), 1_000_000);
    }

    /** Does work on a deep stack. A limit that it passes is given the place that the work had reached. */
    <T> T spend(Supplier<T> work) {
        try {
            return Depth.run(work);
        } catch (SymanticsException e) {
            Problem problem = e.problem();
            throw problem.kind() == ProblemKind.LIMIT && problem.line().isEmpty() ? refuse(problem, place) : e;
        }
    }

    /** Notes the offset in the source that the work has reached. */
    void reach(int offset) {
        place = offset;
    }

    void step() {
        steps.step();
    }

    /**
     * Counts parts of types that are made or looked at. Computing a type always ends, but a few lines can write
     * Ackermann's function, so this has a limit even when the steps have none.
     */
    void countTypeParts(int parts) {
        typeParts += parts;
        if (typeParts > maxTypeParts) {
            throw exceeded(
                    "the types need more work than the limit of %,d parts, which grows with the size limit",
                    maxTypeParts);
        }
        for (partsSinceStep += parts; partsSinceStep >= TYPE_PARTS_PER_STEP; partsSinceStep -= TYPE_PARTS_PER_STEP) {
            step();
        }
    }

    /** Starts the count of parts again. A run may be of any length, so there the limit is for each call. */
    void renewTypeParts() {
        typeParts = 0;
    }

    SymanticsException exceeded(String format, long limit) {
        return Problem.of(ProblemKind.LIMIT, String.format(Locale.ROOT, format, limit))
                .exception();
    }

    SymanticsException refuse(ProblemKind kind, String message, int offset) {
        return refuse(Problem.of(kind, message), offset);
    }

    SymanticsException refuse(Problem problem, int offset) {
        return source.place(problem, offset).exception();
    }

    /** How deep a recursive walk is. A refusal ends all the work, so a walk that throws need not {@link #leave}. */
    final class Nesting {
        private final String of;
        private int depth;

        private Nesting(String of) {
            this.of = of;
        }

        void enter() {
            if (++depth > limits.maxNesting()) {
                throw exceeded(
                        "a " + of + " is nested deeper than the nesting limit of %,d levels", limits.maxNesting());
            }
        }

        void leave() {
            depth--;
        }
    }
}
