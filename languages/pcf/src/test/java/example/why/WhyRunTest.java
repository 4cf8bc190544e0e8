package example.why;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Limits;
import dev.symantics.SymanticsException;
import dev.symantics.Syntax;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.eval.Why;
import dev.symantics.pcf.Pcf;
import dev.symantics.pcf.PcfLang;
import dev.symantics.serialize.TermReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that {@link Why} records is the plain run: it has the same effects, and meets the same limits. */
class WhyRunTest {
    private static final ThreadLocal<List<Long>> LOG = ThreadLocal.withInitial(ArrayList::new);

    @Syntax
    interface EffectSym<R> {
        Kind<R, Long> log(Kind<R, Long> n);

        Kind<R, Long> elsewhere(Kind<R, Long> n);

        final class Meaning {
            private Meaning() {}

            static long log(long n) {
                LOG.get().add(n);
                return n;
            }

            static long elsewhere(Supplier<Long> n) {
                return CompletableFuture.supplyAsync(n).join();
            }
        }
    }

    @Language
    interface Effects<R> extends Pcf<R>, EffectSym<R> {}

    private static Term<?, ?> read(String text) {
        return TermReader.of(WhyRunTest_EffectsLang.EFFECTS).read(text).get();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "log(1) < 0 && log(2) < 0 || log(3) > 0 || log(4) > 0",
                "let x = log(1) in if x > 0 then x + x else log(2)",
                "(fix sum. \\n -> if n <= 0 then 0 else log(n) + sum (n - 1)) 5000"
            })
    void effectsHappenAsOftenAndOnTheCallersThread(String text) {
        LOG.remove();
        Object value = Eval.run(read(text));
        List<Long> plain = LOG.get();
        LOG.remove();
        Object recorded = Why.of(read(text), Limits.DEFAULT).result().get();

        assertThat(recorded).isEqualTo(value);
        assertThat(LOG.get()).isNotEmpty().isEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(fix loop. \\n -> if n <= 0 then 0 else loop (n - 1)) 6",
                "(fix sum. \\n -> if n <= 0 then 0 else n + sum (n - 1)) 6",
                "let twice = \\f -> \\x -> f (f x) in twice (\\y -> y * y) 3 > 2 && true"
            })
    void limitsAreMetAtTheSamePoint(String text) {
        Term<?, ?> term = read(text);
        for (int most = 1; most < 150; most++) {
            for (Limits limits : List.of(
                    Limits.DEFAULT.withMaxSteps(most),
                    Limits.DEFAULT.withMaxCalls(most),
                    Limits.UNTRUSTED.withMaxSteps(most))) {
                Object recorded = Why.of(term, limits).result();
                assertThat(recorded).isEqualTo(SymanticsException.catching(() -> Eval.run(term, limits)));
            }
        }
    }

    @Test
    void aLoopOfTailCallsTakesNoStack() {
        Why<?> why = Why.of(
                read("(fix loop. \\n -> if n <= 0 then 7 else loop (n - 1)) 200000"), Limits.DEFAULT.withMaxCalls(5));
        assertThat(why.result().get()).isEqualTo(7L);
        assertThat(why.describe()).contains("(more is not shown)");
    }

    @Test
    void aDeepOrBushyRunGivesABoundedAnswer() {
        for (String text :
                List.of("1" + " + 1".repeat(5_000), "(fix f. \\n -> if n < 2 then n else f (n - 1) + f (n - 2)) 18")) {
            assertThat(Why.of(read(text), Limits.DEFAULT).describe().lines().filter(line -> line.contains(" is ")))
                    .hasSizeBetween(20, 300);
        }
    }

    @Test
    void anArgumentThatIsEvaluatedOnAnotherThreadIsNotRecorded() {
        assertThat(Why.of(read("elsewhere(1 + 2)"), Limits.DEFAULT).describe()).isEqualTo("1:1  elsewhere(1 + 2) is 3");
    }

    @Test
    void aVariableThatHadNoSayIsLeftOut() {
        assertThat(Why.of(read("let a = 1 < 2 in let b = 3 < 2 in a && b"), Limits.DEFAULT)
                        .describe())
                .contains("3 < 2 is false", "b is false")
                .doesNotContain("is true");
    }

    @Test
    void aTermWrittenInJavaHasNoPlaces() {
        Term<Pcf<?>, Long> term = PcfLang.PCF.term(s -> s.let(s.add(s.lit(1), s.lit(2)), x -> s.mul(x, x)));
        assertThat(Why.of(term, Limits.DEFAULT).describe()).isEqualTo("""
                (\\x0 -> x0 * x0) (1 + 2) is 9
                  1 + 2 is 3
                  x0 * x0 is 9
                    x0 is 3""");
    }
}
