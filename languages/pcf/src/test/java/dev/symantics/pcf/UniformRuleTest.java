package dev.symantics.pcf;

import static dev.symantics.pcf.UniformRuleTest_ListsLang.LISTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Limits;
import dev.symantics.Mixfix;
import dev.symantics.SymanticsException;
import dev.symantics.Syntax;
import dev.symantics.Term;
import dev.symantics.duplicate.Duplicate;
import dev.symantics.eval.Eval;
import dev.symantics.eval.Strategy;
import dev.symantics.view.View;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every kind of parameter, under interpreters that have never met the forms. */
class UniformRuleTest {
    @Syntax
    @Language
    interface Lists<R> extends Pcf<R> {
        <A> Kind<R, List<A>> list(List<Kind<R, A>> items);

        <A, B> Kind<R, B> fold(
                Kind<R, List<A>> list, Kind<R, B> start, BiFunction<Kind<R, B>, Kind<R, A>, Kind<R, B>> step);

        @Mixfix("some #test of $list where $test")
        <A> Kind<R, Boolean> some(Kind<R, List<A>> list, Function<Kind<R, A>, Kind<R, Boolean>> test);

        <A> Kind<R, A> later(Kind<R, A> term);

        <A> Kind<R, A> knot(Function<Kind<R, A>, Kind<R, A>> body);

        Kind<R, Long> parse(String text);

        Kind<R, Long> orZero(Kind<R, Long> term);

        final class Meaning {
            private Meaning() {}

            static <A> List<A> list(List<A> items) {
                return items;
            }

            static <A, B> B fold(List<A> list, B start, BiFunction<B, A, B> step) {
                B result = start;
                for (A item : list) {
                    result = step.apply(result, item);
                }
                return result;
            }

            static <A> boolean some(List<A> list, Function<A, Boolean> test) {
                return list.stream().anyMatch(test::apply);
            }

            static <A> A later(Supplier<A> term) {
                return term.get();
            }

            static <A> A knot(Function<Supplier<A>, A> body) {
                return body.apply(() -> knot(body));
            }

            static long orZero(Supplier<Long> term) {
                try {
                    return term.get();
                } catch (SymanticsException e) {
                    return 0;
                }
            }

            static Long parse(String text) {
                return text.isEmpty() ? null : Long.valueOf(text);
            }
        }
    }

    private static final Term<Lists<?>, Long> DIGITS = LISTS.term(s -> s.let(
            s.list(List.of(s.lit(4), s.parse("2"))),
            xs -> s.if_(
                    s.some(xs, x -> s.eq(x, s.lit(2))),
                    s.fold(xs, s.lit(0), (sum, x) -> s.add(s.mul(sum, s.lit(10)), x)),
                    s.parse("\"no\"\n"))));

    private static final String DIGITS_VIEW = "((\\x0 -> (if (some x1 of x0 where (x1 == 2)) then"
            + " fold(x0, 0, \\x1 x2 -> ((x1 * 10) + x2)) else parse(\"\\\"no\\\"\\n\"))) list([4, parse(\"2\")]))";

    @ParameterizedTest
    @EnumSource
    void formsRunThroughTheirMeanings(Strategy strategy) {
        assertThat(Eval.run(DIGITS, strategy, Limits.DEFAULT)).isEqualTo(42);
    }

    @Test
    void formsAreViewedTypedAndDuplicated() {
        assertThat(View.show(DIGITS)).isEqualTo(DIGITS_VIEW);
        assertThat(LISTS.term(s -> s.lam(x -> s.list(List.of(x)))).type()).hasToString("a -> List<a>");
        Eval eval = new Eval();
        var both = DIGITS.interpret(new Duplicate<>(new View(), eval));
        assertThat(View.text(Duplicate.first(both))).isEqualTo(DIGITS_VIEW);
        assertThat(eval.value(Duplicate.second(both))).isEqualTo(42);
    }

    @Test
    void recursionThroughMeaningsIsDeepAndHeldToTheLimits() {
        Term<Lists<?>, Function<Long, Long>> count = LISTS.term(s -> s.knot(self ->
                s.lam(n -> s.if_(s.leq(n, s.lit(0)), n, s.add(s.lit(1), s.later(s.app(self, s.sub(n, s.lit(1)))))))));
        assertThat(Eval.run(count).apply(20_000L)).isEqualTo(20_000);
        assertThatThrownBy(() ->
                        Eval.run(count, Limits.DEFAULT.withMaxSteps(1_000)).apply(20_000L))
                .hasMessageContaining("step limit");
    }

    @Test
    void aFailureThatAMeaningCatchesLeavesNoCallPending() {
        Term<Lists<?>, Long> term = LISTS.term(s -> s.fold(
                s.list(Collections.nCopies(50, s.lit(1))),
                s.lit(0),
                (sum, x) -> s.add(s.add(sum, x), s.orZero(s.parse("x")))));
        assertThat(Eval.run(term, Limits.DEFAULT.withMaxCalls(10))).isEqualTo(50);
    }

    @Test
    void aMeaningThatFailsGivesAProblemThatNamesItsForm() {
        assertThatThrownBy(() -> Eval.run(LISTS.term(s -> s.later(s.parse("x")))))
                .hasMessageStartingWith("the form 'parse' failed: NumberFormatException")
                .hasCauseInstanceOf(NumberFormatException.class);
        assertThatThrownBy(() -> Eval.run(LISTS.term(s -> s.parse("")))).hasMessageContaining("returned null");
    }
}
