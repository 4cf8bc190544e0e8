package dev.symantics.laws;

import static dev.symantics.laws.CompiledTest_RichLang.RICH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Limits;
import dev.symantics.SymanticsException;
import dev.symantics.Syntax;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.pcf.Pcf;
import dev.symantics.staging.Jvm;
import dev.symantics.testkit.Generator;
import dev.symantics.type.Type;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Compiled code gives what the evaluator gives, fails as it fails, and does its effects in the same order. */
class CompiledTest {
    @Syntax
    @Language
    interface Rich<R> extends Pcf<R> {
        Kind<R, Long> div(Kind<R, Long> a, Kind<R, Long> b);

        Kind<R, Long> min(Kind<R, Long> a, Kind<R, Long> b);

        <A> Kind<R, A> again(Kind<R, A> term);

        <A, B> Kind<R, B> alias(Kind<R, A> value, Function<Kind<R, A>, Kind<R, B>> body);

        <A, B> Kind<R, B> fold(
                List<Kind<R, A>> items, Kind<R, B> start, BiFunction<Kind<R, B>, Kind<R, A>, Kind<R, B>> step);

        final class Meaning {
            private Meaning() {}

            static long div(long a, long b) {
                return a / b;
            }

            static long min(long a, long b) {
                return a < b ? a : b;
            }

            static <A> A again(Supplier<A> term) {
                return List.of(term.get(), term.get()).getLast();
            }

            static <A, B> B alias(Supplier<A> value, Function<Supplier<A>, B> body) {
                return body.apply(value);
            }

            static <A, B> B fold(List<A> items, B start, BiFunction<B, A, B> step) {
                B result = start;
                for (A item : items) {
                    result = step.apply(result, item);
                }
                return result;
            }
        }
    }

    private static final Limits STEPS = Limits.DEFAULT.withMaxSteps(2_000);

    private static final Type<Function<Function<Long, Long>, Long>> SECOND_ORDER =
            Type.function(Type.function(Type.INT, Type.INT), Type.INT);

    @Provide
    Arbitrary<Term<Rich<?>, Function<Function<Long, Long>, Long>>> small() {
        return Generator.of(RICH).withSize(80).terms(SECOND_ORDER);
    }

    /** These take several methods, and often more closures than have classes of their own. */
    @Provide
    Arbitrary<Term<Rich<?>, Function<Function<Long, Long>, Long>>> large() {
        return Generator.of(RICH).without("fix", "div", "again").withSize(2_000).terms(SECOND_ORDER);
    }

    @Property(seed = "1", tries = 250)
    void smallTerms(@ForAll("small") Term<Rich<?>, Function<Function<Long, Long>, Long>> term) {
        agreesWithTheEvaluator(term);
    }

    @Property(seed = "2", tries = 15)
    void largeTerms(@ForAll("large") Term<Rich<?>, Function<Function<Long, Long>, Long>> term) {
        agreesWithTheEvaluator(term);
    }

    private static void agreesWithTheEvaluator(Term<?, Function<Function<Long, Long>, Long>> term) {
        List<Object> expected = callsAndOutcome(f -> Eval.run(term, STEPS).apply(f));
        Assume.that(!expected.contains(Either.left(STEPS.tooManySteps())));

        assertThat(callsAndOutcome(f -> Jvm.run(term).apply(f))).isEqualTo(expected);
        assertThat(callsAndOutcome(Jvm.compile(term, Function.class))).isEqualTo(expected);
    }

    private static List<Object> callsAndOutcome(Function<Function<Long, Long>, Long> user) {
        List<Object> seen = new ArrayList<>();
        seen.add(SymanticsException.catching(() -> user.apply(x -> {
            seen.add(x);
            return x + seen.size();
        })));
        return seen;
    }
}
