package dev.symantics.numbers;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;

/** The ways in which arithmetic fails, worded once for all types of number. */
final class Failures {
    private Failures() {}

    static SymanticsException of(String message) {
        return Problem.of(ProblemKind.FAILURE, message).exception();
    }

    static SymanticsException overflow(Object a, String operator, Object b, String type) {
        return outOfRange(a + " " + operator + " " + b, type);
    }

    static SymanticsException outOfRange(Object value, String type) {
        return of("overflow: " + value + " is outside the range of " + type);
    }

    static SymanticsException divisionByZero() {
        return of("division by zero");
    }

    static SymanticsException noNumbers(String function) {
        return of(function + " needs at least one number");
    }

    static SymanticsException cannotConvert(String text, String type) {
        return of("cannot convert " + Problem.quote(text) + " to " + type);
    }
}
