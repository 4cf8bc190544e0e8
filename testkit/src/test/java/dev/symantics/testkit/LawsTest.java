package dev.symantics.testkit;

import static dev.symantics.pcf.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.eval.Strategy;
import dev.symantics.form.Form;
import dev.symantics.mul.MulSym;
import dev.symantics.mul.MulSymForms;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.Json;
import dev.symantics.transforms.Rewrite;
import dev.symantics.type.Type;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;

/** Each law catches a fault that is planted for it, and shrinks the term that shows it. */
class LawsTest {
    private static final Trial<Pcf<?>> STANDARD = Trial.of(Generator.of(PCF));

    /** Right for values, but {@code b} now runs first. */
    private static final class Commute extends Rewrite {
        @Override
        public Kind<Rewrite, Long> add(Kind<Rewrite, Long> a, Kind<Rewrite, Long> b) {
            return super.add(b, a);
        }
    }

    private static final class DropNeg extends Rewrite {
        @Override
        public Kind<Rewrite, Long> neg(Kind<Rewrite, Long> a) {
            return a;
        }
    }

    /** Right unless the other factor fails. */
    private static final class TimesZero extends Rewrite implements MulSym<Rewrite> {
        private record Zero(Kind<Rewrite, Long> term) implements Known<Long> {}

        @Override
        public Kind<Rewrite, Long> lit(long n) {
            return n == 0 ? new Zero(super.lit(0)) : super.lit(n);
        }

        @Override
        public Kind<Rewrite, Long> mul(Kind<Rewrite, Long> a, Kind<Rewrite, Long> b) {
            return a instanceof Zero ? a : MulSymForms.instance(UNCHANGED).mul(a, b);
        }
    }

    private static Trial<Awkward<?>> arithmeticWith(String form) {
        String[] others = AwkwardLang.AWKWARD.forms().stream()
                .map(Form::name)
                .filter(name -> !List.of("lit", "add", "mul", form).contains(name))
                .toArray(String[]::new);
        return Trial.of(Awkward.TERMS.without(others).withSamples(Type.INT, List.of(0L, 1L, 2L)));
    }

    private static <L> AbstractThrowableAssert<?, ?> assertBreaks(Trial<L> trial, Law<L> law) {
        return assertThatThrownBy(() -> trial.check(law)).isInstanceOf(AssertionError.class);
    }

    @Test
    void aPassThatChangesAValueIsCaught() {
        assertBreaks(STANDARD.at(Type.INT), Law.keepsValue("drop-neg", new DropNeg()::applyTo))
                .hasMessageMatching("""
                        it is not true that drop-neg keeps the value \\(seed \\d+\\)
                            term: \\(-1\\)
                            type: Int
                        expected: -1
                           found: 1, from 1""");
    }

    @Test
    void functionsAreComparedByApplyingThem() {
        Type<?> higherOrder = Type.function(Type.function(Type.INT, Type.INT), Type.function(Type.BOOL, Type.INT));

        assertBreaks(STANDARD.at(higherOrder), Law.keepsValue("drop-neg", new DropNeg()::applyTo))
                .hasMessageMatching("(?s).*term: [^\n]{1,80}\n.*")
                .hasMessageContaining("expected: [<function ");
        assertThat(STANDARD.at(higherOrder).check(Law.keepsValue("commute", new Commute()::applyTo)))
                .hasEntrySatisfying(
                        "commute keeps the value", n -> assertThat(n).isGreaterThan(180));
    }

    @Test
    void aPassThatDropsAFailureIsCaught() {
        assertBreaks(arithmeticWith("div"), Law.keepsValue("times-zero", new TimesZero()::applyTo))
                .hasMessageContaining("term: (0 * (0 / 0))\n")
                .hasMessageContaining("expected: a failure (the form 'div' failed");
    }

    @Test
    void aPassThatReordersEffectsIsCaughtIfTheyAreWatched() {
        Trial<Awkward<?>> trial = arithmeticWith("note");
        Law<Awkward<?>> law = Law.keepsValue("commute", new Commute()::applyTo);

        assertThat(trial.check(law)).isNotEmpty();
        assertBreaks(trial.withEffects(Awkward.Meaning::takeEffects), law)
                .hasMessageMatching("(?s).*term: \\(note\\(\\S+ 0\\) \\+ note\\(\\S+ 0\\)\\)\n.*with the effects.*");
    }

    @Test
    void aPassThatChangesTheTypeIsCaught() {
        assertBreaks(STANDARD.at(Type.INT), Law.keepsValue("constant", term -> PCF.term(s -> s.bool(true))))
                .hasMessageContaining("term: 0\n")
                .hasMessageContaining("expected Int, found Bool");
    }

    @Test
    void anEngineWithAnotherOrderOfEvaluationIsCaughtExceptOnPureTerms() {
        Law<Awkward<?>> law = Law.agrees("by name", (term, limits) -> Eval.run(term, Strategy.BY_NAME, limits));
        Trial<Awkward<?>> trial =
                Trial.of(Awkward.TERMS.without("tick", "note", "attempt")).at(Type.INT);

        assertBreaks(trial, law)
                .hasMessageContaining("expected: a failure")
                .hasMessageMatching("(?s).*term: [^\n]{1,50}\n.*");
        assertThat(trial.check(law.wherePure())).isNotEmpty();
    }

    @Test
    void anEngineThatFailsInOtherWordsIsCaught() {
        Law<Awkward<?>> law = Law.agrees(
                "terse",
                (term, limits) -> SymanticsException.catching(() -> Eval.run(term, limits))
                        .getOrElseThrow(p -> Problem.of(p.kind(), "failed").exception()));

        assertBreaks(Trial.of(Awkward.TERMS.without("tick", "div")).at(Type.BOOL), law)
                .hasMessageContaining("term: fail(\"\")\n")
                .hasMessageContaining("found: a failure (failed)");
    }

    @Test
    void aCrashIsReportedWithItsCauseEvenWhereTheLawDoesNotApply() {
        Law<Awkward<?>> law = Law.agrees("brittle", (term, limits) -> {
            if (term.toString().contains("tick")) {
                throw new VerifyError("bad code");
            }
            return Eval.run(term, limits);
        });

        assertBreaks(Trial.of(Awkward.TERMS), law.wherePure())
                .hasMessageContaining("term: tick()\n")
                .hasCauseInstanceOf(VerifyError.class);
    }

    @Test
    void aFormatThatRoundsLongsIsCaught() {
        Law<Pcf<?>> law = Law.roundTrips(
                "JavaScript", term -> Json.write(term).replace("9007199254740993", "9007199254740992"), Json::read);

        assertBreaks(STANDARD, law).hasMessageContaining("term: 9007199254740993\n");
    }

    @Test
    void aFormatThatLosesStatedTypesIsCaught() {
        Law<Pcf<?>> law = Law.roundTrips(
                "untyped", term -> Json.write(term).replaceAll("\\[(\"x\\d+\"), ?\"[^\"]*\"]", "$1"), Json::read);

        assertBreaks(STANDARD.at(Type.function(Type.INT, Type.INT)), law)
                .hasMessageContaining("expected: [lam, [[Optional[Int]], [lit, 0]]]\n")
                .hasMessageEndingWith("found: [lam, [[Optional.empty], [lit, 0]]]");
    }

    @Test
    void aLawFailsIfHardlyAnyRunDecidesIt() {
        Law<Pcf<?>> law = Law.agrees("idle", (term, limits) -> {
            throw Limits.DEFAULT.withMaxSteps(0).tooManySteps().exception();
        });

        assertBreaks(STANDARD, law)
                .hasMessage("only 0 of 200 terms decided whether idle agrees with the evaluator; most often, the run is"
                        + " longer than the step limit of 0 steps");
    }

    @Test
    void aRefusalDecidesNothing() {
        Map<String, Integer> decided = STANDARD.check(Law.keepsValue("choosy", term -> {
            if (term.toString().contains("fix")) {
                throw Problem.of(ProblemKind.UNSUPPORTED, "no fix").exception();
            }
            return term;
        }));

        assertThat(decided.get("choosy keeps the value")).isBetween(100, 190);
    }

    @Test
    void argumentsOfAUsersTypeNeedSamples() {
        record Order(long total) {}
        Type<Function<Order, Long>> rule = Type.function(Type.of(Order.class), Type.INT);
        Law<Pcf<?>> law = Law.keepsValue("nothing", (Term<Pcf<?>, ?> term) -> term);
        Generator<Pcf<?>> withOrders = Generator.of(PCF).withSamples(Order.class, List.of(new Order(1)));

        assertThatThrownBy(() -> STANDARD.at(rule).check(law))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("there are no samples of Order: give some with Generator.withSamples");
        assertThat(Trial.of(withOrders).at(rule).withTerms(20).check(law)).isNotEmpty();
    }

    @Test
    void anInterruptEndsATrial() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> STANDARD.check(Law.roundTrips())).hasMessage("the run was interrupted");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
