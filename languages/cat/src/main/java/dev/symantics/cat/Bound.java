package dev.symantics.cat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import java.util.Locale;

/** A limit that is Cat's own, on something that a short program can make huge. It follows from the caller's limits. */
record Bound(long most, String excess, String unit) {
    /** Each use of a definition copies its type, so a few definitions can double a stack many times over. */
    static Bound typeParts(Limits limits) {
        long most = Math.max(100_000, 5L * limits.maxForms());
        return new Bound(most, "the program's types are larger than the size limit", "parts");
    }

    /** Enough for the largest program, and for two forms that each call of the deepest recursion leaves waiting. */
    static Bound runningForms(Limits limits) {
        long most = limits.maxForms() + 2L * limits.maxCalls();
        return new Bound(most, "the running program is larger than the size limit", "forms");
    }

    /** A run may repeat a long name far more often than its input did. */
    static Bound printedLength(String what, Limits limits) {
        long most = Math.max(limits.maxInput(), Limits.DEFAULT.maxInput());
        return new Bound(most, "the printed " + what + " is longer than the limit", "characters");
    }

    void require(long amount) {
        if (amount > most) {
            throw Problem.of(ProblemKind.LIMIT, String.format(Locale.ROOT, "%s of %,d %s", excess, most, unit))
                    .exception();
        }
    }
}
