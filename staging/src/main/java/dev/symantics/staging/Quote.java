package dev.symantics.staging;

import dev.symantics.type.Type;
import java.util.List;

/** What stands between the brackets of a {@link Code} value. It may be deep and shared, so it is never compared. */
sealed interface Quote {
    /** A value of the first stage. Its type is a variable if only Java knows it. */
    record Constant(Object value, Type<?> type) implements Quote {}

    /** A variable, which is its own name. */
    final class Variable implements Quote {}

    record Lambda(Variable variable, Quote body) implements Quote {}

    record Apply(Quote function, Quote argument) implements Quote {}

    record Fix(Variable self, Quote body) implements Quote {}

    record If(Quote test, Quote yes, Quote no) implements Quote {}

    /** Evaluates the operands from left to right, and then does the operation. */
    record Operate(Operation operation, List<Quote> operands) implements Quote {}

    static Quote persisted(Object value) {
        return new Constant(value, Type.variable(0));
    }
}
