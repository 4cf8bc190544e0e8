package dev.symantics.benchmarks;

import static dev.symantics.pcf.PcfLang.PCF;

import dev.symantics.Problem;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.machines.Machine;
import dev.symantics.machines.StackCode;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.Text;
import dev.symantics.staging.Jvm;
import dev.symantics.type.Type;

/** The ways to run a term without compiling it. */
enum Engine {
    EVALUATOR("evaluator"),
    STACK("stack code"),
    MACHINE("machine");

    final String label;

    Engine(String label) {
        this.label = label;
    }

    static <A> Term<Pcf<?>, A> read(String text, Type<A> type) {
        return Text.read(text, PCF, type).getOrElseThrow(Problem::exception);
    }

    static <F> F compile(String text, Class<F> functionalInterface) {
        return Jvm.compile(
                Text.read(text, PricingLang.PRICING).getOrElseThrow(Problem::exception), functionalInterface);
    }

    <A> A run(Term<?, A> term) {
        return switch (this) {
            case EVALUATOR -> Eval.run(term);
            case STACK -> StackCode.run(term);
            case MACHINE -> Machine.run(term);
        };
    }
}
