package dev.symantics.cli;

import dev.symantics.Problem;
import dev.symantics.Source;
import io.vavr.control.Either;
import java.io.Serial;

/** A problem, already put into the words that the user will read. */
final class Refusal extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    Refusal(String message) {
        super(message);
    }

    /** What was read from a source, or else a refusal that points into it. */
    static <T> T unless(Either<Problem, T> read, Source source) {
        return read.getOrElseThrow(problem -> new Refusal(source.describe(problem)));
    }
}
