package dev.symantics.tdpe;

import static dev.symantics.base.ExpSymLang.EXP_SYM;
import static dev.symantics.tdpe.ExtraLang.EXTRA;
import static dev.symantics.tdpe.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Any;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.machines.StackCode;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Text;
import dev.symantics.type.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalizeTest {
    private static final Limits SMALL = Limits.DEFAULT.withMaxForms(10_000);

    private static Term<Extra<?>, ?> read(String text) {
        return Text.read(text, EXTRA).getOrElseThrow(Problem::exception);
    }

    private static Problem problem(String text, Limits limits) {
        Term<Extra<?>, ?> term = read(text);
        return SymanticsException.catching(() -> Normalize.apply(term, limits)).getLeft();
    }

    @Test
    void example() {
        // snippet tdpe-normalize
        Term<Pcf<?>, ?> term = Text.read("let twice = \\f -> \\x -> f (f x) in \\g -> twice (twice g)", PCF)
                .get();

        assertThat(Normalize.apply(term)).hasToString("(\\x0 -> (\\x1 -> (x0 (x0 (x0 (x0 x1))))))");
        // end snippet
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            let x = 1 + 2 in x * x                      ~ (1 + 2) * (1 + 2)
            \\x0 -> (\\y -> \\x0 -> y) x0               ~ \\a -> \\b -> a
            \\x -> let f = \\y -> x + y in \\x -> f x   ~ \\a -> \\b -> a + b
            \\(f : Int -> Int) -> f                     ~ \\f -> \\x -> f x
            \\(f : (Int -> Int) -> Int) -> f            ~ \\f -> \\g -> f (\\x -> g x)
            \\x -> x                                    ~ \\x -> x
            \\f -> let unused = f 1 in f                ~ \\f -> \\x -> f x
            let failure = 1 / 0 in 2                    ~ 2
            if true then (\\x -> x) 1 else 2            ~ if true then 1 else 2
            \\c -> \\f -> (if c then f else f) 1        ~ \\c -> \\f -> (if c then \\x -> f x else \\x -> f x) 1
            fix f. \\n -> (\\g -> g n + 1) f            ~ \\m -> (fix f. \\n -> f n + 1) m
            fix x. let y = x in y + 1                   ~ fix x. x + 1
            let f = \\x -> x / 2 in digits([f 1, f 2])  ~ digits([1 / 2, 2 / 2])
            withThree(\\a b c -> let d = a in d + c)    ~ withThree(\\a b c -> a + c)
            alias(\\x -> -x, \\f -> f)                  ~ \\y -> alias(\\x -> -x, \\f -> \\x -> f x) y
            let t = text("a") in t                      ~ text("a")
            """)
    void normalForms(String term, String normal) {
        assertThat(Normalize.apply(read(term))).hasToString(read(normal).toString());
    }

    @Test
    void aLanguageWithNoFunctionsHasNothingToReduce() {
        assertThat(Normalize.apply(EXP_SYM.term(s -> s.neg(s.lit(1))))).hasToString("(-1)");
    }

    @Test
    void theTypeIsKeptWhenWhatDecidedItIsDropped() {
        assertThat(Normalize.apply(read("\\x -> let y = x + 1 in x")).type()).hasToString("Int -> Int");
    }

    @Test
    void statedTypesAreKept() {
        assertThat(Json.write(Normalize.apply(read("\\(x : Bool) -> let y = x in y"))))
                .isEqualTo(Json.write(read("\\(x : Bool) -> x")));
    }

    @Test
    void anExponentialResultIsRefused() {
        assertThat(problem("\\a -> " + "let a = a + a in ".repeat(40) + "a", SMALL))
                .isEqualTo(SMALL.tooManyForms());
    }

    @Test
    void exponentiallyManyFunctionsAreRefused() {
        assertThat(problem("\\a -> " + "let a = \\k -> k a a in ".repeat(40) + "a", SMALL)
                        .kind())
                .isEqualTo(ProblemKind.LIMIT);
    }

    @Test
    void anExponentialTypeIsRefusedThoughTheTermIsReduced() {
        Type<?> type = Type.INT;
        for (int i = 0; i < 40; i++) {
            type = Type.function(type, type);
        }
        Term<Extra<?>, ?> identity = read("\\x -> x").as(type).get();

        assertThat(SymanticsException.catching(() -> Normalize.apply(identity, SMALL))
                        .getLeft())
                .isEqualTo(SMALL.tooManyForms());
    }

    @Test
    void exponentialWorkForASmallResultIsRefused() {
        String tower = "(\\f -> \\x -> f (f x)) ".repeat(6) + "(\\x -> x) 1";

        assertThat(problem(tower, SMALL).message())
                .isEqualTo("normalizing takes more work than the size limit of 10,000 forms allows");
        assertThat(problem(tower, SMALL.withMaxSteps(100)))
                .isEqualTo(SMALL.withMaxSteps(100).tooManySteps());
        assertThat(Normalize.apply(read("let unused = " + tower + " in 2"), SMALL))
                .hasToString("2");
    }

    @Test
    void exponentialTypesOnTheWayCostNothing() {
        assertThat(Normalize.apply(read("(\\x -> x) ".repeat(60) + "1"), SMALL)).hasToString("1");
    }

    @Test
    void anInterruptEndsIt() {
        Term<Extra<?>, ?> term = read("let x = 1 in x");

        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> Normalize.apply(term)).hasMessage("the run was interrupted");
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aLongChainOfLets() {
        Term<Extra<?>, Long> term = EXTRA.term(s -> s.let(s.lit(1), one -> increments(s, 100_000, s.lit(0), one)));

        assertThat(StackCode.run(Normalize.apply(term))).isEqualTo(100_000L);
    }

    private static Kind<Any, Long> increments(Extra<Any> s, int count, Kind<Any, Long> sum, Kind<Any, Long> one) {
        return count == 0 ? sum : s.let(s.add(sum, one), next -> increments(s, count - 1, next, one));
    }

    @Test
    void aLongList() {
        String text = "digits([" + "0, ".repeat(99_999) + "0]) + 100000";

        assertThat(StackCode.run(Normalize.apply(read(text)))).isEqualTo(100_000L);
    }
}
