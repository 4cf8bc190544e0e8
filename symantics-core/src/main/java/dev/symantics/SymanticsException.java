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

    public SymanticsException(Problem problem, @Nullable Throwable cause) {
        super(problem.toString(), cause);
        this.problem = problem;
    }

    /** The result of some work, or the problem that it threw. */
    public static <T> Either<Problem, T> catching(Supplier<? extends T> work) {
        try {
            return Either.right(work.get());
        } catch (SymanticsException e) {
            return Either.left(e.problem);
        }
    }

    public Problem problem() {
        return problem;
    }
}
