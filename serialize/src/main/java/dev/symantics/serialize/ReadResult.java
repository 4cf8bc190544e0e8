package dev.symantics.serialize;

import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import io.vavr.control.Either;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What reading gave: a value or all the problems, and either way the warnings.
 *
 * {@snippet :
 * ReadResult<Term<Pcf<?>, Long>> result = TermReader.of(PCF).read("1 + true + x", Type.INT);
 * if (!result.isOk()) {
 *     System.err.println(result.describe());
 * }
 * }
 *
 * @param <T> the type of the value
 */
public final class ReadResult<T> {
    private final @Nullable T value;
    private final List<Problem> problems;
    private final List<Problem> warnings;

    /** The source that was read, and then the libraries. */
    private final List<Source> sources;

    ReadResult(@Nullable T value, List<Problem> problems, List<Problem> warnings, List<Source> sources) {
        this.value = problems.isEmpty() ? Objects.requireNonNull(value) : null;
        this.problems = problems;
        this.warnings = warnings;
        this.sources = sources;
    }

    /** Whether there is no problem. There may still be warnings. */
    public boolean isOk() {
        return problems.isEmpty();
    }

    /**
     * The value.
     *
     * @throws dev.symantics.SymanticsException with the first problem, and the others as suppressed exceptions
     */
    public T get() {
        if (value == null) {
            SymanticsException first = problems.getFirst().exception();
            problems.stream().skip(1).forEach(problem -> first.addSuppressed(problem.exception()));
            throw first;
        }
        return value;
    }

    /** One problem for each mistake, in the order of the text, those of libraries first. There are at most 100. */
    public List<Problem> problems() {
        return problems;
    }

    /** What was read and may not be what the author meant, or may not be read for ever. There are at most 100. */
    public List<Problem> warnings() {
        return warnings;
    }

    /** The value, or the problems. */
    public Either<List<Problem>, T> toEither() {
        return value == null ? Either.left(problems) : Either.right(value);
    }

    /** The problems as a person reads them, each with its line of the text. */
    public String describe() {
        return problems.stream().map(this::describe).collect(Collectors.joining("\n"));
    }

    /** A problem or warning with its line of the text. It may also be a failure of the term at run time. */
    public String describe(Problem problem) {
        return sources.stream()
                .skip(1)
                .filter(library -> problem.source().equals(Optional.of(library.name())))
                .findFirst()
                .orElse(sources.getFirst())
                .describe(problem);
    }

    <U> ReadResult<U> map(Function<? super T, ? extends U> change) {
        return new ReadResult<>(value == null ? null : change.apply(value), problems, warnings, sources);
    }

    @Override
    public String toString() {
        return value == null ? describe() : value.toString();
    }
}
