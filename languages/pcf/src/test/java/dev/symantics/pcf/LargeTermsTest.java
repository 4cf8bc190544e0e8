package dev.symantics.pcf;

import static dev.symantics.pcf.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Any;
import dev.symantics.Kind;
import dev.symantics.Term;
import dev.symantics.duplicate.Duplicate;
import dev.symantics.eval.Eval;
import dev.symantics.view.View;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Terms that a Java program generates, on an ordinary thread. */
class LargeTermsTest {
    private static final int LENGTH = 100_000;

    static Stream<Arguments> chains() {
        return Stream.of(
                Arguments.of("sums to the left", chain(LENGTH, (s, e) -> s.add(e, s.lit(1))), LENGTH + 1),
                Arguments.of("sums to the right", chain(LENGTH, (s, e) -> s.add(s.lit(1), e)), LENGTH + 1),
                Arguments.of("negations", chain(LENGTH, Pcf::neg), 1),
                Arguments.of("ifs", chain(LENGTH, (s, e) -> s.if_(s.bool(false), s.lit(0), e)), 1),
                Arguments.of("lets", PCF.term(s -> s.let(s.lit(1), x -> lets(s, x, x, LENGTH))), LENGTH + 1));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("chains")
    void aChainIsCheckedEvaluatedAndViewed(String name, Term<Pcf<?>, Long> chain, long value) {
        assertThat(chain.type()).hasToString("Int");
        assertThat(Eval.run(chain)).isEqualTo(value);
        assertThat(View.show(chain).length()).isGreaterThan(3 * LENGTH);
    }

    @Test
    void aTermSharedWithItselfFortyTimesIsRefusedAtOnce() {
        assertThatThrownBy(() -> View.show(chain(40, (s, e) -> s.add(e, e))))
                .hasMessageContaining("size limit of 2,000,000 forms");
    }

    @Test
    void duplicationEntersEachBinderOnceForEachInterpreter() {
        AtomicInteger entered = new AtomicInteger();
        Term<Pcf<?>, Long> term = PCF.term(s -> s.let(s.lit(1), x -> nested(s, x, 30, entered)));
        String view = View.show(term);
        entered.set(0);
        Eval eval = new Eval();
        String both = term.interpret(
                new Duplicate<>(eval, new View()),
                pair -> eval.value(Duplicate.first(pair)) + " " + View.text(Duplicate.second(pair)));
        assertThat(both).isEqualTo((1 << 30) + " " + view);
        assertThat(entered).hasValue(2 * 30);
    }

    private static Term<Pcf<?>, Long> chain(int length, BiFunction<Pcf<Any>, Kind<Any, Long>, Kind<Any, Long>> link) {
        return PCF.term(s -> {
            Kind<Any, Long> chain = s.lit(1);
            for (int i = 0; i < length; i++) {
                chain = link.apply(s, chain);
            }
            return chain;
        });
    }

    /** Each {@code let} uses the outermost variable, which a linear search would make quadratic. */
    private static <R> Kind<R, Long> lets(Pcf<R> s, Kind<R, Long> first, Kind<R, Long> last, int count) {
        return count == 0 ? last : s.let(s.add(first, last), next -> lets(s, first, next, count - 1));
    }

    private static <R> Kind<R, Long> nested(Pcf<R> s, Kind<R, Long> x, int count, AtomicInteger entered) {
        if (count == 0) {
            return x;
        }
        return s.let(s.if_(s.leq(s.lit(0), x), s.fix(self -> s.mul(x, s.lit(2))), x), y -> {
            entered.incrementAndGet();
            return nested(s, y, count - 1, entered);
        });
    }
}
