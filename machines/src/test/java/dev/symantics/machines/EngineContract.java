package dev.symantics.machines;

import static dev.symantics.machines.ExtraLang.EXTRA;
import static dev.symantics.machines.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Any;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.type.Type;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What both engines must do. */
abstract class EngineContract {
    private static final Limits FEW_CALLS = Limits.DEFAULT.withMaxCalls(100);
    private static final Limits FEW_STEPS = Limits.DEFAULT.withMaxSteps(10_000);

    private static final Term<Pcf<?>, Function<Long, Long>> TRIANGLE = PCF.term(s ->
            s.fix(self -> s.lam(n -> s.if_(s.leq(n, s.lit(0)), s.lit(0), s.add(n, s.app(self, s.sub(n, s.lit(1))))))));

    private static final Term<Pcf<?>, Long> LOOP = PCF.term(s -> s.fix(self -> self));

    abstract <A> A run(Term<?, A> term, Limits limits);

    private <A> A run(Term<?, A> term) {
        return run(term, Limits.DEFAULT);
    }

    private <A> A value(Function<Extra<Any>, Kind<Any, A>> body) {
        return run(EXTRA.term(body));
    }

    private static Problem problem(Supplier<?> work) {
        return SymanticsException.catching(work).getLeft();
    }

    @Test
    void comparisonsAgreeWithJava() {
        for (long b : new long[] {Long.MIN_VALUE, 999, 1000, 1001}) {
            assertThat(this.<Boolean>value(s -> s.leq(s.lit(1000), s.lit(b)))).isEqualTo(1000 <= b);
            assertThat(this.<Boolean>value(s -> s.lt(s.lit(1000), s.lit(b)))).isEqualTo(1000 < b);
            assertThat(this.<Boolean>value(s -> s.geq(s.lit(1000), s.lit(b)))).isEqualTo(1000 >= b);
            assertThat(this.<Boolean>value(s -> s.gt(s.lit(1000), s.lit(b)))).isEqualTo(1000 > b);
            assertThat(this.<Boolean>value(s -> s.eq(s.lit(1000), s.lit(b)))).isEqualTo(1000 == b);
            assertThat(this.<Boolean>value(s -> s.not(s.neq(s.lit(1000), s.lit(b)))))
                    .isEqualTo(1000 == b);
        }
    }

    @Test
    void onlyWhatIsNeededIsEvaluated() {
        assertThat(this.<Long>value(s -> s.if_(s.bool(true), s.lit(1), s.fix(x -> x))))
                .isEqualTo(1);
        assertThat(this.<Boolean>value(s -> s.and(s.bool(false), s.fix(x -> x))))
                .isFalse();
        assertThat(this.<Boolean>value(s -> s.or(s.bool(true), s.fix(x -> x)))).isTrue();
    }

    @Test
    void evaluationIsByValueAndLeftToRight() {
        Function<AtomicLong, Long> order = value(s -> s.lam(c -> s.app(
                s.let(
                        s.next(c),
                        first -> s.lam(second -> s.digits(List.of(first, second, s.next(c), s.next(c), first)))),
                s.next(c))));

        assertThat(order.apply(new AtomicLong())).isEqualTo(12341);
    }

    @Test
    void eachUseOfItsVariableEvaluatesAFixAgain() {
        Function<AtomicLong, Long> count =
                value(s -> s.lam(c -> s.fix(again -> s.let(s.next(c), n -> s.if_(s.lt(n, s.lit(5)), again, n)))));

        assertThat(count.apply(new AtomicLong())).isEqualTo(5);
    }

    @Test
    void aClosureKeepsTheVariablesOfItsOwnScope() {
        long sum = value(s -> s.let(
                s.lit(1),
                x -> s.let(s.lam(Type.INT, y -> s.digits(List.of(x, y))), f -> s.let(s.lit(2), z -> s.app(f, z)))));

        assertThat(sum).isEqualTo(12);
    }

    @Test
    void aPieceOfATermMayBeSharedAtTwoDepths() {
        long sum = value(s -> {
            Kind<Any, Long> piece = s.let(s.lit(1), x -> x);
            return s.add(piece, s.let(s.lit(10), y -> s.add(y, piece)));
        });

        assertThat(sum).isEqualTo(12);
    }

    @Test
    void aClosureOver130Variables() {
        assertThat(value(s -> capturing(s, List.of())).apply(1L)).isEqualTo(1 + 130 * 129 / 2);
    }

    private static Kind<Any, Function<Long, Long>> capturing(Extra<Any> s, List<Kind<Any, Long>> outer) {
        return outer.size() == 130
                ? s.lam(x -> outer.stream().reduce(x, s::add))
                : s.let(
                        s.lit(outer.size()),
                        x -> capturing(
                                s, Stream.concat(outer.stream(), Stream.of(x)).toList()));
    }

    @Test
    void javaFunctionsGoInAndTheirExceptionsComeOut() {
        Function<Function<Long, Long>, Long> user = value(s -> s.lam(f -> s.add(s.app(f, s.lit(1)), s.lit(2))));
        IllegalStateException thrown = new IllegalStateException();

        assertThat(user.apply(x -> x + 2)).isEqualTo(5);
        assertThat(user.apply(run(TRIANGLE))).isEqualTo(3);
        assertThat(user).hasToString("<function>");
        assertThatThrownBy(() -> user.apply(x -> {
                    throw thrown;
                }))
                .isSameAs(thrown);
    }

    @Test
    void usersFormsRunThroughTheirMeanings() {
        assertThat(this.<String>value(s -> s.text("a\nb"))).isEqualTo("a\nb");
        assertThat(this.<Long>value(s -> s.div(s.mul(s.lit(12), s.lit(7)), s.lit(2))))
                .isEqualTo(42);
        assertThat(this.<Long>value(s -> s.digits(List.of()))).isZero();
        assertThat(this.<Long>value(s -> s.let(s.lit(4), d -> s.withThree((a, b, c) -> s.digits(List.of(a, b, c, d))))))
                .isEqualTo(1234);
        assertThat(this.<Long>value(s -> s.sum(s.lit(3), i -> s.sum(i, j -> s.mul(i, j)))))
                .isEqualTo(25);
    }

    @Test
    void aVariableOnDemandIsEvaluatedAtEachUse() {
        Function<AtomicLong, Long> twice = value(s -> s.lam(c -> s.alias(s.next(c), n -> s.digits(List.of(n, n)))));

        assertThat(twice.apply(new AtomicLong())).isEqualTo(12);
    }

    @Test
    void aMeaningFailsAsItDoesInTheEvaluator() {
        Term<Extra<?>, Long> term = EXTRA.term(s -> s.div(s.lit(1), s.lit(0)));

        assertThat(problem(() -> run(term))).isEqualTo(problem(() -> Eval.run(term)));
    }

    @Test
    void aFailureThatAMeaningCatchesLeavesNothingBehind() {
        Term<Extra<?>, Long> term = EXTRA.term(s -> s.sum(
                s.lit(200),
                i -> s.add(s.lit(1), s.orElse(s.add(s.lit(50), s.let(i, x -> s.div(x, s.lit(0)))), s.lit(2)))));

        assertThat(run(term, FEW_CALLS)).isEqualTo(600);
    }

    @Test
    void tailCallsTakeNoRoom() {
        Term<Pcf<?>, Function<Long, Boolean>> down = PCF.term(s -> s.fix(self -> s.lam(n -> s.or(
                s.eq(n, s.lit(0)),
                s.let(s.sub(n, s.lit(1)), m -> s.if_(s.geq(m, s.lit(0)), s.app(self, m), s.bool(false)))))));

        assertThat(run(down, Limits.DEFAULT.withMaxCalls(2)).apply(100_000L)).isTrue();
    }

    @Test
    void recursionAMillionDeepStaysOnTheCallersThread() {
        Term<Pcf<?>, Function<Function<Long, Long>, Long>> deep = PCF.term(s -> s.lam(bottom -> s.app(
                s.fix(self -> s.lam(n ->
                        s.if_(s.leq(n, s.lit(0)), s.app(bottom, n), s.add(s.lit(1), s.app(self, s.sub(n, s.lit(1))))))),
                s.lit(1_000_000))));
        Thread caller = Thread.currentThread();

        assertThat(run(deep).apply(n -> caller.equals(Thread.currentThread()) ? 0L : 1L))
                .isEqualTo(1_000_000);
    }

    @Test
    void recursionThroughAMeaningMovesToADeepStack() {
        Term<Extra<?>, Function<Long, Long>> deep = EXTRA.term(s -> s.fix(self ->
                s.lam(n -> s.if_(s.leq(n, s.lit(0)), n, s.sum(s.lit(1), i -> s.add(i, s.app(self, s.sub(n, i))))))));

        assertThat(run(deep).apply(50_000L)).isEqualTo(50_000);
        assertThat(problem(() -> run(deep, FEW_CALLS).apply(200L))).isEqualTo(FEW_CALLS.tooManyCalls());
    }

    @Test
    void theCallLimitCountsPendingCalls() {
        assertThat(run(TRIANGLE, FEW_CALLS).apply(95L)).isEqualTo(4560);
        assertThat(problem(() -> run(TRIANGLE, FEW_CALLS).apply(105L))).isEqualTo(FEW_CALLS.tooManyCalls());
    }

    @Test
    void theCallLimitBoundsWhatPendingCallsHold() {
        Term<Pcf<?>, Long> wide =
                PCF.term(s -> s.fix(self -> Chain.nested(50, self, (e, rest) -> s.add(s.lit(1), rest.apply(e)))));

        assertThat(problem(() -> run(wide, FEW_CALLS.withMaxForms(200))).message())
                .isEqualTo("the pending calls hold more than the 600 values that the call limit of 100 allows");
    }

    @Test
    void theCallLimitBoundsTheirVariablesButNotThoseThatTheyShare() {
        Limits limits = FEW_CALLS.withMaxForms(200);
        Term<Pcf<?>, Long> own = PCF.term(s -> s.fix(self -> lets(s, s.neg(self))));
        Term<Pcf<?>, Long> shared = PCF.term(s -> lets(s, s.app(PCF.interpret(TRIANGLE, s), s.lit(90))));

        assertThat(problem(() -> run(own, limits)).message()).contains("600 values");
        assertThat(run(shared, limits)).isEqualTo(4095);
    }

    private static Kind<Any, Long> lets(Pcf<Any> s, Kind<Any, Long> body) {
        return Chain.nested(50, body, (e, rest) -> s.let(s.lit(0), x -> rest.apply(e)));
    }

    @Test
    void theStepLimitCoversMeaningsAndJavaFunctionsThatCallBack() {
        Term<Extra<?>, Long> sum = EXTRA.term(s -> s.sum(s.lit(1_000_000), i -> i));
        Function<Function<Function<Long, Long>, Long>, Long> lend =
                run(PCF.term(s -> s.lam(user -> s.app(user, s.lam(x -> x)))), FEW_STEPS);

        assertThat(problem(() -> run(LOOP, FEW_STEPS))).isEqualTo(FEW_STEPS.tooManySteps());
        assertThat(problem(() -> run(sum, FEW_STEPS))).isEqualTo(FEW_STEPS.tooManySteps());
        assertThat(problem(() -> lend.apply(
                        f -> LongStream.range(0, 1_000_000).map(f::apply).sum())))
                .isEqualTo(FEW_STEPS.tooManySteps());
    }

    @Test
    void threadsShareAFunctionAndEachCallHasItsOwnLimits() {
        Function<Long, Long> triangle = run(TRIANGLE, FEW_STEPS);

        List<CompletableFuture<Long>> sums = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> LongStream.range(0, 200).map(triangle::apply).sum(), work -> new Thread(work).start()))
                .limit(8)
                .toList();

        assertThat(sums).extracting(CompletableFuture::join).containsOnly(199L * 200 * 201 / 6);
    }

    @Test
    void anInterruptEndsALoop() {
        Function<Function<Long, Long>, Long> loop =
                value(s -> s.lam(start -> s.add(s.app(start, s.lit(0)), s.fix(x -> x))));

        Problem problem = problem(() -> loop.apply(x -> {
            Thread.currentThread().interrupt();
            return x;
        }));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(problem.kind()).isEqualTo(ProblemKind.INTERRUPTED);
    }

    @ParameterizedTest
    @EnumSource
    void longChains(Chain chain) {
        assertThat(run(chain.term())).isEqualTo(Chain.LENGTH);
    }
}
