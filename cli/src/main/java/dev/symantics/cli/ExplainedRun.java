package dev.symantics.cli;

import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import dev.symantics.eval.Why;
import io.vavr.control.Either;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One run of a rule on its inputs, with the parts that decided it.
 *
 * @param value as it is printed
 */
record ExplainedRun(Either<Problem, String> value, Why<Object> why) {
    static ExplainedRun of(Rule rule, Workspace workspace) {
        Rule needed = rule.withoutUnusedInputs(workspace.limits());
        List<Object> values =
                needed.inputs().stream().map(workspace.inputs()::valueOf).toList();
        Why<Object> why = Why.applying(needed.term(), function -> applied(function, values), workspace.limits());
        return new ExplainedRun(
                why.result()
                        .flatMap(value ->
                                SymanticsException.catching(() -> Printed.value(value, needed, workspace.limits()))),
                why);
    }

    @SuppressWarnings("unchecked") // a rule is a function of each input, and each value is of its input's type
    private static Object applied(Object function, List<Object> values) {
        Object result = function;
        for (Object value : values) {
            result = ((Function<Object, Object>) result).apply(value);
        }
        return result;
    }

    /**
     * The value, and under it the reasons.
     *
     * @param beforeFailure is given the reasons if there is no value, before the problem is thrown
     */
    String describe(Consumer<String> beforeFailure) {
        String reasons = why.describe();
        if (value.isLeft() && !reasons.isEmpty()) {
            beforeFailure.accept(reasons);
        }
        return value.getOrElseThrow(Problem::exception) + (reasons.isEmpty() ? "" : "\n" + reasons);
    }
}
