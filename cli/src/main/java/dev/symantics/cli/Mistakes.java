package dev.symantics.cli;

import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import dev.symantics.serialize.ReadResult;
import io.vavr.control.Either;
import java.io.Serial;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** All the problems of a text that could not be read. */
final class Mistakes extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    Mistakes(List<Problem> problems) {
        super(problems.getFirst().toString());
        this.problems = problems;
    }

    /** The result of some work, or the problems that it threw, be they one or many. */
    static <T> Either<List<Problem>, T> catching(Supplier<T> work) {
        try {
            return SymanticsException.<T>catching(work).mapLeft(List::of);
        } catch (Mistakes mistakes) {
            return Either.left(mistakes.problems);
        }
    }

    /** Does some work on a part of a text, and moves its problems and warnings to their places in the whole. */
    static <T> T moving(UnaryOperator<Problem> move, Consumer<Problem> warnings, Function<Consumer<Problem>, T> work) {
        return catching(() -> work.apply(warning -> warnings.accept(move.apply(warning))))
                .getOrElseThrow(
                        problems -> new Mistakes(problems.stream().map(move).toList()));
    }

    /** What was read, after its warnings have been reported. If nothing was, this throws the problems. */
    static <T> T unless(ReadResult<T> read, Consumer<Problem> warnings) {
        read.warnings().forEach(warnings);
        return read.toEither().getOrElseThrow(Mistakes::new);
    }
}
