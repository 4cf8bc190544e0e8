package dev.symantics.tdpe;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.internal.Steps;
import java.util.Locale;

/** Holds one normalization to its limits. A small term with a small normal form may still take for ever to get there. */
final class Effort {
    /** How many parts of forms may be visited for each form that the term has or the result may have. */
    private static final long VISITS_PER_FORM = 2;

    private final Limits limits;
    private long visitsLeft;
    private final Steps steps;
    private int depth;

    Effort(Limits limits, int size) {
        this.limits = limits;
        this.visitsLeft = VISITS_PER_FORM * ((long) limits.maxForms() + size);
        this.steps = new Steps(limits);
    }

    void visit(int parts) {
        visitsLeft -= parts;
        if (visitsLeft < 0) {
            String message = String.format(
                    Locale.ROOT,
                    "normalizing takes more work than the size limit of %,d forms allows",
                    limits.maxForms());
            throw Problem.of(ProblemKind.LIMIT, message).exception();
        }
    }

    /** Counts a beta reduction. */
    void reduce() {
        steps.step();
    }

    void descend() {
        Depth.reached(++depth);
    }

    void ascend() {
        depth--;
    }
}
