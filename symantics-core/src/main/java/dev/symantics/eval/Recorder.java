package dev.symantics.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The record of one run for {@link Why}: a stack of the parts that are being evaluated, each with what it has asked for. */
final class Recorder {
    private static final int MAX_DEPTH = 1_000;

    private final List<Visit> open = new ArrayList<>();
    private @Nullable Visit whole;
    private volatile boolean finished;

    /** The run that is recorded. A meaning that evaluates an argument on a thread of its own starts another. */
    private volatile @Nullable Evaluation run;

    /** Whether a part that a run is about to evaluate is to be recorded. */
    @SuppressWarnings("ReferenceEquality")
    boolean accepts(Evaluation current) {
        if (finished) {
            return false;
        } else if (run == null) {
            run = current;
        }
        if (run != current) {
            return false;
        } else if (open.size() == MAX_DEPTH) {
            open.getLast().markIncomplete();
            return false;
        }
        return true;
    }

    Visit enter(Visit.Role role) {
        open.add(new Visit(role));
        return open.getLast();
    }

    void leave(Visit visit) {
        open.removeLast();
        if (visit.close()) {
            if (open.isEmpty()) {
                whole = visit;
            } else {
                askerOf(visit).add(visit);
            }
        }
        if (open.isEmpty()) {
            // Giving the term its next input is a new run.
            run = null;
        }
    }

    /** Ends the record, since the value may be a function that is called later. */
    Optional<Visit> finish() {
        finished = true;
        Optional<Visit> last = Optional.ofNullable(whole);
        whole = null;
        return last;
    }

    /**
     * An argument on demand belongs to its own form, even if that has put it off. In {@code bind(x, 2 + 3, x > 1 && x > 9)},
     * the sum is evaluated during {@code x > 1}, and must not be dropped with it.
     */
    private Visit askerOf(Visit visit) {
        if (visit.role.isOnDemand()) {
            for (Visit waiting : open.reversed()) {
                if (visit.isOperandOf(waiting)) {
                    return waiting;
                }
            }
        }
        return open.getLast();
    }
}
