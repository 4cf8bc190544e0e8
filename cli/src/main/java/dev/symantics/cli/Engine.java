package dev.symantics.cli;

import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.eval.Strategy;
import dev.symantics.eval.Trace;
import dev.symantics.machines.Machine;
import dev.symantics.machines.StackCode;
import dev.symantics.staging.Jvm;
import java.util.function.Consumer;

/** The ways to run a term. */
enum Engine {
    VALUE,
    NAME,
    NEED,
    JVM,
    STACK,
    MACHINE;

    Object run(Term<?, ?> term, Limits limits) {
        return switch (this) {
            case VALUE, NAME, NEED -> Eval.run(term, strategy(), limits);
            case JVM -> Jvm.run(term, limits);
            case STACK -> StackCode.run(term, limits);
            case MACHINE -> Machine.run(term, limits);
        };
    }

    boolean traces() {
        return this != JVM && this != STACK;
    }

    /** Runs a term, and reports each state of the machine or each operation of the evaluator. */
    Object trace(Term<?, ?> term, Limits limits, Consumer<String> lines) {
        return this == MACHINE
                ? Machine.trace(term, limits, lines)
                : Trace.run(term, strategy(), limits, operation -> lines.accept(Printed.text(operation)));
    }

    private Strategy strategy() {
        return switch (this) {
            case NAME -> Strategy.BY_NAME;
            case NEED -> Strategy.BY_NEED;
            default -> Strategy.BY_VALUE;
        };
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
