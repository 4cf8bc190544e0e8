package dev.symantics;

import io.vavr.control.Either;
import java.io.Serial;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The library's one exception. It carries a {@link Problem}. */
public final class SymanticsException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    private final Problem problem;

    /** Finding a line and column may take a pass over the source, so it waits until someone asks for the problem. */
    private final transient @Nullable Origin origin;

    private transient @Nullable Problem located;

    public SymanticsException(Problem problem, @Nullable Throwable cause) {
        this(problem, cause, null);
    }

    private SymanticsException(Problem problem, @Nullable Throwable cause, @Nullable Origin origin) {
        super(null, cause);
        this.problem = problem;
        this.origin = origin;
    }

    /** The result of some work, or the problem that it threw. */
    public static <T> Either<Problem, T> catching(Supplier<? extends T> work) {
        try {
            return Either.right(work.get());
        } catch (SymanticsException e) {
            return Either.left(e.problem());
        }
    }

    public Problem problem() {
        Problem known = located;
        if (known == null) {
            known = origin == null ? problem : origin.locate(problem);
            located = known;
        }
        return known;
    }

    /**
     * The kind of the problem, with no work spent on its place. A meaning that goes on after a failure asks this, and
     * throws again whatever is not a {@link ProblemKind#FAILURE}.
     */
    public ProblemKind kind() {
        return problem.kind();
    }

    /**
     * For an engine: this failure, at the form that failed. One that has a place keeps it, so the innermost form wins.
     * A problem of another kind belongs to the whole run, and is given none.
     */
    public SymanticsException at(Origin form) {
        boolean placed =
                origin != null || problem.line().isPresent() || problem.path().isPresent();
        return placed || kind() != ProblemKind.FAILURE || form.equals(Origin.NOWHERE)
                ? this
                : new SymanticsException(problem, getCause(), form);
    }

    @Override
    public String getMessage() {
        return problem().toString();
    }

    /** An origin holds the source, and is not serializable. So what is written is the problem with its place. */
    @Serial
    private Object writeReplace() {
        if (origin == null) {
            return this;
        }
        SymanticsException plain = new SymanticsException(problem(), getCause());
        plain.setStackTrace(getStackTrace());
        return plain;
    }
}
