package com.example.formulas;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;

/** What can go wrong in a run, under a spreadsheet's codes. The engine adds the place of the form that failed. */
enum Failure {
    DIVISION("#DIV/0!"),
    NUMBER("#NUM!"),
    VALUE("#VALUE!"),
    NOT_AVAILABLE("#N/A");

    private final String code;

    Failure(String code) {
        this.code = code;
    }

    SymanticsException because(String reason) {
        return Problem.of(ProblemKind.FAILURE, code + " " + reason).exception();
    }
}
