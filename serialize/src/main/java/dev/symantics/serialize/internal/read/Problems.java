package dev.symantics.serialize.internal.read;

import dev.symantics.Depth;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import io.vavr.control.Either;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The problems and warnings of one reading. There is a bound on each, since a text of junk has as many as it has signs. */
public final class Problems {
    /** So many problems end a reading, and so many warnings are kept. */
    public static final int MOST = 100;

    private static final Comparator<Problem> BY_PLACE = Comparator.<Problem, Boolean>comparing(
                    problem -> problem.source().isEmpty())
            .thenComparing(problem -> problem.source().orElse(""))
            .thenComparingInt(problem -> problem.line().orElse(0))
            .thenComparingInt(problem -> problem.column().orElse(0));

    /**
     * What some reading came to.
     *
     * @param value null if it could not go on to its end
     */
    public record Outcome<T>(@Nullable T value, List<Problem> problems, List<Problem> warnings) {
        /** The value, or the one problem to mend first: a type is not to be judged while the text is not understood. */
        public Either<Problem, T> orFirstProblem() {
            return problems.isEmpty()
                    ? Either.right(Objects.requireNonNull(value))
                    : Either.left(problems.stream()
                            .filter(problem -> problem.expected().isEmpty())
                            .findFirst()
                            .orElse(problems.getFirst()));
        }
    }

    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private int reported;

    private Problems() {}

    /** Runs some reading, on as deep a stack as it needs. A problem that it throws ends it, and joins the others. */
    public static <T> Outcome<T> of(Function<Problems, @Nullable T> work) {
        return SymanticsException.catching(() -> Depth.attempt(() -> new Problems().collect(work)))
                .getOrElseGet(exhausted -> new Outcome<>(null, List.of(exhausted), List.of()));
    }

    private <T> Outcome<T> collect(Function<Problems, @Nullable T> work) {
        T value = null;
        try {
            value = work.apply(this);
        } catch (SymanticsException e) {
            problems.add(e.problem());
        }
        return new Outcome<>(
                value,
                problems.stream().sorted(BY_PLACE).toList(),
                warnings.stream().sorted(BY_PLACE).toList());
    }

    /** Notes a problem, and goes on; unless it is the last that there is room for, or a limit has been passed. */
    public void report(Problem problem) {
        if (problems.size() + 1 >= MOST
                || problem.kind() == ProblemKind.LIMIT
                || problem.kind() == ProblemKind.INTERRUPTED) {
            throw problem.exception();
        }
        problems.add(problem);
        reported++;
    }

    public void warn(Problem warning) {
        if (wantsWarnings()) {
            warnings.add(warning);
            reported++;
        }
    }

    /** Whether there is room for another warning. Placing one takes time, which is wasted if there is not. */
    public boolean wantsWarnings() {
        return warnings.size() < MOST;
    }

    /** How many problems and warnings have been noted, counting one that came twice as two. */
    public int reported() {
        return reported;
    }

    public boolean isEmpty() {
        return problems.isEmpty();
    }
}
