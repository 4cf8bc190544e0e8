package dev.symantics.text;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;

/** Makes the exception that a meaning throws when it has no result. */
final class Failures {
    private Failures() {}

    static SymanticsException of(String message) {
        return Problem.of(ProblemKind.FAILURE, message).exception();
    }
}
