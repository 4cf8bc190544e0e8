package dev.symantics.testkit;

import static dev.symantics.pcf.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.eval.Strategy;
import dev.symantics.machines.Machine;
import dev.symantics.machines.StackCode;
import dev.symantics.mul.MultiplyOut;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.Json;
import dev.symantics.staging.Jvm;
import dev.symantics.tdpe.Normalize;
import dev.symantics.transforms.Cps;
import dev.symantics.transforms.Flatten;
import dev.symantics.transforms.PartialEval;
import dev.symantics.transforms.PushNeg;
import dev.symantics.type.Type;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * Sends random terms through every engine and pass, and some through every format. {@code -Dterms=N} says how many in
 * all, {@code -Dsize=N} how large they may be, and {@code -Dseed=N} where to start.
 */
class SoakTest {
    private static final Limits PASS_LIMITS = Limits.DEFAULT.withMaxForms(20_000);

    private final int terms = Integer.getInteger("terms", 400);
    private final int size = Integer.getInteger("size", 25);
    private final long seed = Long.getLong("seed", 0);

    @Test
    void theStandardLanguage() {
        soak("standard", Generator.of(PCF).withSize(size), terms / 2, true);
    }

    /** CPS refuses most of these terms, as it has no instances for their forms. */
    @Test
    void aUsersAwkwardForms() {
        soak("awkward", Awkward.TERMS.withSize(size * 3 / 5), terms / 4, false);
    }

    @Test
    void aUsersStrictFormsThatFailOrHaveEffects() {
        Generator<Awkward<?>> strict = Awkward.TERMS
                .without("twice", "backwards", "later", "attempt", "sum", "fold", "byName", "closure")
                .without("again", "list", "first", "orElse", "box", "unbox");
        soak("strict", strict.withSize(size * 3 / 5), terms / 4, true);
    }

    @Test
    void formats() {
        int count = 100 + terms / 40;

        assertThat(trial(Generator.of(PCF), count).check(Law.roundTrips())).containsEntry("JSON round-trips", count);
        assertThat(trial(Awkward.TERMS, count).check(Law.roundTrips())).containsEntry("JSON round-trips", count);
    }

    private <L> Trial<L> trial(Generator<L> generator, int count) {
        return Trial.of(generator).withTerms(count).withSeed(seed).withEffects(Awkward.Meaning::takeEffects);
    }

    private <L extends Pcf<?>> void soak(String name, Generator<L> generator, int count, boolean cpsApplies) {
        Trial<L> trial = trial(generator, count);
        Law<L> cps = Law.allOf(
                Law.agrees("cps", (term, limits) -> direct(term, Cps.ordinary(term, PASS_LIMITS), limits)),
                Law.agrees("cps-one-pass", (term, limits) -> direct(term, Cps.onePass(term, PASS_LIMITS), limits)));
        Law<L> others = Law.allOf(
                Law.enginesAgree(),
                Law.<L>agrees("by name", (term, limits) -> Eval.run(term, Strategy.BY_NAME, limits))
                        .wherePure(),
                Law.<L>agrees("by need", (term, limits) -> Eval.run(term, Strategy.BY_NEED, limits))
                        .wherePure(),
                Law.keepsValue("push-neg", term -> PushNeg.apply(term)),
                Law.keepsValue("flatten", term -> Flatten.apply(term)),
                Law.keepsValue("multiply-out", term -> MultiplyOut.apply(term, PASS_LIMITS)),
                Law.keepsValue("partial-eval", term -> PartialEval.apply(term, PASS_LIMITS)),
                Law.<L>keepsValue("normalize", term -> Normalize.apply(term, PASS_LIMITS))
                        .wherePure(),
                Law.agrees("a chain of passes", SoakTest::chain));

        Map<String, Integer> decided = cpsApplies ? trial.check(others, cps) : trial.check(others);

        if (System.getProperty("terms") != null) {
            System.out.println(name + ", terms that decided each law: " + decided);
        }
        assertThat(decided.get("Jvm agrees with the evaluator")).isGreaterThan(count / 2);
    }

    /** As on the command line: the term is read at its most general type, and one pass feeds another. */
    private static <L extends Pcf<?>> Object chain(Term<L, ?> term, Limits limits) {
        Term<L, ?> read = Json.read(Json.write(term), term.language()).getOrElseThrow(Problem::exception);
        return onSomeEngine(PartialEval.apply(Flatten.apply(PushNeg.apply(read)), PASS_LIMITS), limits);
    }

    private static Object onSomeEngine(Term<?, ?> term, Limits limits) {
        return switch (term.size() % 8) {
            case 0 -> Jvm.run(term, limits);
            case 1, 2, 3 -> StackCode.run(term, limits);
            case 4, 5 -> Machine.run(term, limits);
            default -> Eval.run(term, limits);
        };
    }

    /** The value of a term, from the term's CPS transform. */
    private static Object direct(Term<?, ?> term, Term<?, ?> transformed, Limits limits) {
        return toDirect(call(onSomeEngine(transformed, limits), UnaryOperator.identity()), term.type());
    }

    private static Object toDirect(Object value, Type<?> type) {
        if (!type.isFunction()) {
            return value;
        }
        Function<Object, Object> direct = x -> toDirect(
                call(call(value, toCps(x, type.arguments().getFirst())), UnaryOperator.identity()),
                type.arguments().getLast());
        return direct;
    }

    private static Object toCps(Object value, Type<?> type) {
        if (!type.isFunction()) {
            return value;
        }
        Function<Object, Function<Object, Object>> cps = x -> k -> call(
                k,
                toCps(
                        call(value, toDirect(x, type.arguments().getFirst())),
                        type.arguments().getLast()));
        return cps;
    }

    @SuppressWarnings("unchecked") // the types say that it is a function of such an argument
    private static Object call(Object function, Object argument) {
        return ((Function<Object, Object>) function).apply(argument);
    }
}
