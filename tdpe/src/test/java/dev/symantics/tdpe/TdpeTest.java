package dev.symantics.tdpe;

import static dev.symantics.base.SymanticsLang.SYMANTICS;
import static dev.symantics.tdpe.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Limits;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.base.Symantics;
import dev.symantics.eval.Eval;
import dev.symantics.machines.StackCode;
import dev.symantics.serialize.Json;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TdpeTest {
    // snippet tdpe-compiled
    static <A> Function<A, A> thrice(Function<A, A> f) {
        return f.andThen(f).andThen(f);
    }
    // end snippet

    static <A, B> Function<B, A> first(A a) {
        return b -> a;
    }

    static <A> A power(Function<A, Function<A, A>> times, A x, int n) {
        return n == 1 ? x : times.apply(x).apply(power(times, x, n - 1));
    }

    @Test
    void aCompiledFunctionComesBackAsATerm() {
        // snippet tdpe-thrice
        Term<Pcf<?>, Function<Function<Long, Long>, Function<Long, Long>>> term = PCF.term(s -> {
            var t = new Tdpe<>(s);
            var endo = t.function(t.<Long>base(), t.<Long>base());
            return t.function(endo, endo).reify(TdpeTest::thrice);
        });

        assertThat(term).hasToString("(\\x0 -> (\\x1 -> (x0 (x0 (x0 x1)))))");
        assertThat(term.type()).hasToString("(a -> a) -> a -> a");
        // end snippet
        assertThat(Json.read(Json.write(term), PCF).get()).hasToString(term.toString());
        assertThat(StackCode.run(term).apply(x -> 2 * x).apply(1L)).isEqualTo(8);
    }

    @Test
    void theFirstOfTwoArguments() {
        Term<Symantics<?>, Function<Long, Function<Boolean, Long>>> term = SYMANTICS.term(s -> {
            var t = new Tdpe<>(s);
            return t.function(t.<Long>base(), t.function(t.<Boolean>base(), t.<Long>base()))
                    .reify(TdpeTest::first);
        });

        assertThat(term).hasToString("(\\x0 -> (\\x1 -> x0))");
        assertThat(term.type()).hasToString("a -> b -> a");
    }

    @Test
    void whatJavaKnowsIsComputedAway() {
        Term<Pcf<?>, Function<Long, Long>> cube = PCF.term(s -> {
            var t = new Tdpe<>(s);
            return t.function(t.<Long>base(), t.<Long>base()).reify(x -> power(a -> b -> s.mul(a, b), x, 3));
        });

        assertThat(cube).hasToString("(\\x0 -> (x0 * (x0 * x0)))");
    }

    @Test
    void aTruthValueSplitsIntoAConditional() {
        // snippet tdpe-bool
        Term<Pcf<?>, Function<Boolean, Long>> term = PCF.term(s -> {
            var t = new Tdpe<>(s);
            return t.reifying(t.bool(s), t.integer(s)).reify(member -> member ? 100L - 15 : 100L);
        });

        assertThat(term).hasToString("(\\x0 -> (if x0 then 85 else 100))");
        // end snippet
    }

    @Test
    void everyFunctionOfTwoTruthValuesComesBack() {
        for (int bits = 0; bits < 16; bits++) {
            int table = bits;
            Function<Boolean, Function<Boolean, Boolean>> java =
                    a -> b -> (table >> ((a ? 2 : 0) + (b ? 1 : 0)) & 1) == 1;
            Function<Boolean, Function<Boolean, Boolean>> back = Eval.run(PCF.term(s -> {
                var t = new Tdpe<>(s);
                return t.function(t.bool(s), t.function(t.bool(s), t.bool(s))).reify(java);
            }));
            for (int row = 0; row < 4; row++) {
                assertThat(back.apply(row >= 2).apply(row % 2 == 1))
                        .isEqualTo(java.apply(row >= 2).apply(row % 2 == 1));
            }
        }
    }

    @Test
    void eachAnswerOfAPredicateSplitsAgain() {
        Term<Pcf<?>, Function<Function<Long, Boolean>, Long>> search = PCF.term(s -> {
            var t = new Tdpe<>(s);
            return t.reifying(t.reflecting(t.integer(s), t.bool(s)), t.integer(s))
                    .reify(p -> p.apply(0L)
                            ? (p.apply(1L) ? 2L : 3L)
                            : LongStream.of(4, 5).filter(p::apply).sum());
        });

        assertThat(search)
                .hasToString("(\\x0 -> (if (x0 0) then (if (x0 1) then 2 else 3) else"
                        + " (if (x0 4) then (if (x0 5) then 9 else 4) else (if (x0 5) then 5 else 0))))");
    }

    @Test
    void aTermIsReflectedAsAJavaFunction() {
        Term<Pcf<?>, Function<Long, Long>> magnitude = PCF.term(s -> {
            var t = new Tdpe<>(s);
            var negative = t.function(t.<Long>base(), t.bool(s)).reflect(s.lam(n -> s.lt(n, s.lit(0))));
            return s.lam(x -> t.split(() -> negative.apply(x) ? s.neg(x) : x));
        });

        assertThat(magnitude).hasToString("(\\x0 -> (if ((\\x1 -> (x1 < 0)) x0) then (-x0) else x0))");
    }

    @Test
    void aTruthValueWithNowhereToSplitIsAProblem() {
        Term<Pcf<?>, Long> term = PCF.term(s -> s.lit(new Tdpe<>(s).bool(s).reflect(s.bool(true)) ? 1 : 0));

        assertThatThrownBy(() -> Eval.run(term))
                .isInstanceOf(SymanticsException.class)
                .hasMessageContaining("Tdpe.split");
    }

    @Test
    void aLoopOnAnUnknownTestMeetsTheSizeLimit() {
        Limits limits = Limits.DEFAULT.withMaxForms(10_000);
        Term<Pcf<?>, Function<Function<Long, Boolean>, Long>> endless = PCF.term(
                s -> {
                    var t = new Tdpe<>(s);
                    return t.reifying(t.reflecting(t.integer(s), t.bool(s)), t.integer(s))
                            .reify(p -> LongStream.iterate(0, n -> n + 1)
                                    .filter(p::apply)
                                    .findFirst()
                                    .orElseThrow());
                },
                limits);

        assertThat(SymanticsException.catching(endless::size).getLeft()).isEqualTo(limits.tooManyForms());
    }
}
