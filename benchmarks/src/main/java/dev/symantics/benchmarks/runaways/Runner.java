package dev.symantics.benchmarks.runaways;

import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.eval.Strategy;
import dev.symantics.machines.Machine;
import dev.symantics.machines.StackCode;
import dev.symantics.staging.Jvm;
import java.util.function.Supplier;

/** Every way to run a term. It uses only what the first release has. */
enum Runner {
    VALUE,
    NAME,
    NEED,
    JVM,
    /** {@code Jvm.compile}, which counts calls when it is given a limit on them. */
    COMPILED,
    STACK,
    MACHINE;

    Object run(Term<?, ?> term, Limits limits) {
        return switch (this) {
            case VALUE -> Eval.run(term, limits);
            case NAME -> Eval.run(term, Strategy.BY_NAME, limits);
            case NEED -> Eval.run(term, Strategy.BY_NEED, limits);
            case JVM -> Jvm.run(term, limits);
            case COMPILED ->
                Jvm.<Supplier<Object>>compile(term, Supplier.class, limits.withMaxCalls(limits.maxCalls()))
                        .get();
            case STACK -> StackCode.run(term, limits);
            case MACHINE -> Machine.run(term, limits);
        };
    }
}
