package dev.symantics.laws;

import static dev.symantics.base.SymanticsLang.SYMANTICS;
import static dev.symantics.machines.paper.ArithmeticLang.ARITHMETIC;
import static dev.symantics.pcf.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.base.Symantics;
import dev.symantics.eval.Eval;
import dev.symantics.machines.Machine;
import dev.symantics.machines.StackCode;
import dev.symantics.machines.paper.Arithmetic;
import dev.symantics.machines.paper.Calculation;
import dev.symantics.machines.paper.Stacked;
import dev.symantics.machines.paper.Universe;
import dev.symantics.pcf.Pcf;
import dev.symantics.testkit.Generator;
import dev.symantics.type.Type;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(tries = 500)
class MachinesTest {
    private static final Limits STEPS = Limits.DEFAULT.withMaxSteps(2_000);
    private static final Type<Function<Function<Long, Long>, Long>> SECOND_ORDER =
            Type.function(Type.function(Type.INT, Type.INT), Type.INT);

    @Provide
    Arbitrary<Term<Pcf<?>, Long>> numbers() {
        return Generator.of(PCF).withSize(60).terms(Type.INT);
    }

    @Provide
    Arbitrary<Term<Pcf<?>, Function<Function<Long, Long>, Long>>> functions() {
        return Generator.of(PCF).terms(SECOND_ORDER);
    }

    @Provide
    Arbitrary<Term<Arithmetic<?>, Long>> arithmetic() {
        return Generator.of(ARITHMETIC).terms(Type.INT);
    }

    @Provide
    Arbitrary<Term<Symantics<?>, Function<Function<Long, Long>, Long>>> lambdas() {
        return Generator.of(SYMANTICS).terms(SECOND_ORDER);
    }

    /** The evaluator counts only calls, and the engines count more, so they cannot end where it does not. */
    @Property(seed = "1")
    void theEnginesAgreeWithTheEvaluator(@ForAll("numbers") Term<Pcf<?>, Long> term) {
        Either<Problem, Long> expected = SymanticsException.catching(() -> Eval.run(term, STEPS));
        Limits limits = expected.isRight() ? Limits.DEFAULT : STEPS;

        assertThat(SymanticsException.<Long>catching(() -> StackCode.run(term, limits)))
                .isEqualTo(expected);
        assertThat(SymanticsException.<Long>catching(() -> Machine.run(term, limits)))
                .isEqualTo(expected);
    }

    @Property(seed = "2")
    void theEnginesCallAJavaFunctionInTheSameOrder(
            @ForAll("functions") Term<Pcf<?>, Function<Function<Long, Long>, Long>> term) {
        Either<Problem, List<Long>> expected = SymanticsException.catching(() -> callsAndResult(Eval.run(term, STEPS)));
        Assume.that(expected.isRight());

        assertThat(callsAndResult(StackCode.run(term))).isEqualTo(expected.get());
        assertThat(callsAndResult(Machine.run(term))).isEqualTo(expected.get());
    }

    @Property(seed = "3", tries = 50)
    void aTraceEndsWithTheValue(@ForAll("numbers") Term<Pcf<?>, Long> term) {
        List<String> states = new ArrayList<>();
        Either<Problem, Long> value = SymanticsException.catching(() -> Machine.trace(term, STEPS, states::add));
        Assume.that(value.isRight());

        assertThat(states).endsWith("continue | stack [" + Eval.run(term) + "] | STOP");
    }

    @Property(seed = "4", tries = 200)
    void theStagesOfSection2AgreeWithTheEvaluator(@ForAll("arithmetic") Term<Arithmetic<?>, Long> term) {
        List<Stacked<Long>> stages = List.of(
                Calculation.stackEval(term),
                Calculation.<Long, Stacked<Long>>stackCps(term, value -> value),
                Calculation.exec(term),
                Calculation.abstractMachine(term));

        assertThat(stages.stream().map(Universe.INT::gamma)).containsOnly(Eval.run(term));
    }

    @Property(seed = "5", tries = 200)
    void theStagesOfSections4And5AgreeWithTheEvaluator(
            @ForAll("lambdas") Term<Symantics<?>, Function<Function<Long, Long>, Long>> term) {
        var type = Universe.function(Universe.function(Universe.INT, Universe.INT), Universe.INT);
        Function<Long, Long> f = x -> 31 * x + 7;

        assertThat(type.gamma(Calculation.lambdaEval(term)).apply(f))
                .isEqualTo(Eval.run(term).apply(f));
        assertThat(type.gamma(Calculation.optimizingEval(term)).apply(f))
                .isEqualTo(Eval.run(term).apply(f));
    }

    private static List<Long> callsAndResult(Function<Function<Long, Long>, Long> user) {
        List<Long> seen = new ArrayList<>();
        seen.add(user.apply(x -> {
            seen.add(x);
            return x + seen.size();
        }));
        return seen;
    }
}
