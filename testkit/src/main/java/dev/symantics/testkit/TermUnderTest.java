package dev.symantics.testkit;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.base.LamSymForms;
import dev.symantics.boolfix.FixSymForms;
import dev.symantics.eval.Eval;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.internal.tree.Node;
import dev.symantics.testkit.Trees.Part;
import io.vavr.control.Either;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A term that laws are checked on. It keeps the evaluator's result, so that all the laws share one run. */
final class TermUnderTest<L> {
    /** Engines count steps differently. So where the evaluator ends in time, others get this many times its limit. */
    private static final int STEP_ALLOWANCE = 50;

    private static final int MAX_FORMS = 200_000;

    /** What stays the same from term to term. */
    record Conditions(Samples samples, int maxSteps, Supplier<? extends @Nullable Object> effects) {}

    private record Run(Outcome outcome, @Nullable Object effects) {
        @Override
        public String toString() {
            return outcome.seen() + (effects == null ? "" : ", with the effects " + effects);
        }
    }

    private final Term<L, ?> term;
    private final long seed;
    private final Conditions conditions;
    private @Nullable Either<Problem, Run> expected;

    TermUnderTest(Term<L, ?> term, long seed, Conditions conditions) {
        this.term = term;
        this.seed = seed;
        this.conditions = conditions;
    }

    Term<L, ?> term() {
        return term;
    }

    long seed() {
        return seed;
    }

    /** Whether the evaluator's run ends in a failure. */
    boolean fails() {
        return expected().exists(run -> run.outcome.fails());
    }

    /** Whether a run has the same outcome and effects as the term has under the evaluator. */
    Verdict behavesLike(Function<Limits, ?> run) {
        if (Outcome.isOpaque(term.type())) {
            return new Verdict.Undecided("a function inside a class cannot be compared");
        } else if (Outcome.lacking(term.type(), conditions.samples).isPresent()) {
            return new Verdict.Undecided("there are no samples for an argument");
        }
        Either<Problem, Run> wanted = expected();
        Either<Problem, Run> found = watch(run, limits());
        if (wanted.isLeft() || found.isLeft()) {
            return new Verdict.Undecided(
                    (wanted.isLeft() ? wanted : found).getLeft().message());
        }
        return wanted.get().equals(found.get()) ? new Verdict.Holds() : new Verdict.Differs(wanted.get(), found.get());
    }

    /** Whether the term has no effects and does not fail, so that the order of evaluation cannot show. */
    boolean isPure() {
        return !fails()
                && Trees.parts(new Part(ClosedTerm.of(term).tree(), 0)).stream()
                        .allMatch(part -> !(part.node() instanceof Node.Call call)
                                || call.form().meaning().isPure()
                                || call.form().equals(LamSymForms.APP)
                                || call.form().equals(FixSymForms.FIX));
    }

    private Limits limits() {
        return limits(expected().isRight() ? STEP_ALLOWANCE : 1);
    }

    private Limits limits(long slack) {
        return Limits.DEFAULT.withMaxForms(MAX_FORMS).withMaxSteps(slack * conditions.maxSteps);
    }

    private Either<Problem, Run> expected() {
        if (expected == null) {
            expected = watch(limits -> Eval.run(term, limits), limits(1));
        }
        return expected;
    }

    /** A run, or the limit that it reached. */
    private Either<Problem, Run> watch(Function<Limits, ?> run, Limits limits) {
        var unused = conditions.effects.get();
        Either<Problem, Outcome> outcome = SymanticsException.catching(
                () -> Outcome.of(() -> run.apply(limits), term.type(), conditions.samples, seed));
        if (outcome.isLeft() && outcome.getLeft().kind() == ProblemKind.INTERRUPTED) {
            throw outcome.getLeft().exception();
        }
        return outcome.map(seen -> new Run(seen, conditions.effects.get()));
    }
}
