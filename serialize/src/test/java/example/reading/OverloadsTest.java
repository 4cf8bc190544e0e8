package example.reading;

import static example.reading.OverloadsTest_LooseLang.LOOSE;
import static example.reading.OverloadsTest_TypedLang.TYPED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Limits;
import dev.symantics.Mixfix;
import dev.symantics.Problem;
import dev.symantics.Syntax;
import dev.symantics.base.Symantics;
import dev.symantics.eval.Eval;
import dev.symantics.notation.Conversion;
import dev.symantics.notation.Token;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.TermReader;
import dev.symantics.serialize.Text;
import dev.symantics.type.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverloadsTest {
    enum Tier {
        GOLD,
        SILVER
    }

    record Loosely(Object value) {}

    @Syntax
    interface RealSym<R> {
        Token<Double> REAL = Token.of(Double.class, "[0-9]+\\.[0-9]+", Object::toString, Double::valueOf);

        @Bare
        Kind<R, Double> real(double x);

        @Infix(symbol = "+", precedence = 6)
        Kind<R, Double> addReal(Kind<R, Double> a, Kind<R, Double> b);

        @Infix(symbol = "==", precedence = 4)
        <A> Kind<R, Boolean> same(Kind<R, A> a, Kind<R, A> b);

        @Bare
        Kind<R, String> text(String text);

        @Bare
        Kind<R, Tier> tier(Tier tier);

        @Mixfix(value = "[$items]", separator = ",")
        <A> Kind<R, List<A>> list(List<Kind<R, A>> items);

        @Mixfix(value = "$c ? $a : $b", precedence = 1)
        <A> Kind<R, A> choose(Kind<R, Boolean> c, Kind<R, A> a, Kind<R, A> b);

        @Mixfix("sum($items, #term, $term)")
        <A> Kind<R, Long> sumInts(Kind<R, List<A>> items, Function<Kind<R, A>, Kind<R, Long>> term);

        @Mixfix("sum($items, #term, $term)")
        <A> Kind<R, Double> sumReals(Kind<R, List<A>> items, Function<Kind<R, A>, Kind<R, Double>> term);

        @Mixfix("none")
        Kind<R, String> noText();

        @Mixfix("none")
        <A> Kind<R, List<A>> noItems();

        final class Meaning {
            static double real(double x) {
                return x;
            }

            static double addReal(double a, double b) {
                return a + b;
            }

            static <A> boolean same(A a, A b) {
                return a.equals(b);
            }

            static String text(String text) {
                return text;
            }

            static Tier tier(Tier tier) {
                return tier;
            }

            static <A> List<A> list(List<A> items) {
                return items;
            }

            static <A> A choose(boolean c, A a, A b) {
                return c ? a : b;
            }

            static <A> long sumInts(List<A> items, Function<A, Long> term) {
                return items.stream().mapToLong(term::apply).sum();
            }

            static <A> double sumReals(List<A> items, Function<A, Double> term) {
                return items.stream().mapToDouble(term::apply).sum();
            }

            static String noText() {
                return "";
            }

            static <A> List<A> noItems() {
                return List.of();
            }
        }
    }

    @Syntax
    interface ExactSym<R> {
        Token<BigDecimal> EXACT = Token.of(BigDecimal.class, "[0-9]+(\\.[0-9]+)?", Object::toString, BigDecimal::new);

        @Bare
        Kind<R, BigDecimal> exact(BigDecimal x);

        @Infix(symbol = "+", precedence = 6)
        Kind<R, BigDecimal> addExact(Kind<R, BigDecimal> a, Kind<R, BigDecimal> b);

        @Infix(symbol = "==", precedence = 4)
        Kind<R, Boolean> sameExact(Kind<R, BigDecimal> a, Kind<R, BigDecimal> b);

        final class Meaning {
            static BigDecimal exact(BigDecimal x) {
                return x;
            }

            static BigDecimal addExact(BigDecimal a, BigDecimal b) {
                return a.add(b);
            }

            static boolean sameExact(BigDecimal a, BigDecimal b) {
                return a.compareTo(b) == 0;
            }
        }
    }

    @Syntax
    interface LooseSym<R> {
        @Conversion
        <A> Kind<R, Loosely> wrap(Kind<R, A> value);

        @Conversion
        <A> Kind<R, List<Loosely>> wrapEach(Kind<R, List<A>> values);

        @Conversion
        Kind<R, Long> asInt(Kind<R, Loosely> value);

        @Conversion
        Kind<R, Boolean> asBool(Kind<R, Loosely> value);

        @Infix(symbol = "+", precedence = 6)
        Kind<R, Loosely> addLoosely(Kind<R, Loosely> a, Kind<R, Loosely> b);

        final class Meaning {
            static <A> Loosely wrap(A value) {
                return new Loosely(value);
            }

            static <A> List<Loosely> wrapEach(List<A> values) {
                return values.stream().map(Loosely::new).toList();
            }

            static long asInt(Loosely value) {
                return (Long) value.value();
            }

            static boolean asBool(Loosely value) {
                return (Boolean) value.value();
            }

            static Loosely addLoosely(Loosely a, Loosely b) {
                return new Loosely(List.of(a, b));
            }
        }
    }

    @Language
    interface Typed<R> extends Symantics<R>, RealSym<R>, ExactSym<R> {}

    @Language
    interface Loose<R> extends Symantics<R>, RealSym<R>, LooseSym<R> {}

    private static final TermReader.OfNamed<Typed<?>> PRICED =
            TermReader.of(TYPED).withInput("price", Type.of(BigDecimal.class)).withInput("level", Type.of(Tier.class));

    private static final TermReader.OfNamed<Loose<?>> MIXED = TermReader.of(LOOSE)
            .withInput("any", Type.of(Loosely.class))
            .withInput("n", Type.INT)
            .withInput("r", Type.of(Double.class));

    private static String run(String text) {
        return Outcomes.of(
                PRICED.read(text),
                rule -> String.valueOf(
                        PRICED.apply(Eval.run(rule), Map.of("price", new BigDecimal("0.10"), "level", Tier.GOLD))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 + 2                                  | 3
            0.1 + 0.2 == 0.3                       | false
            price + 0.20 == 0.3                    | true
            0.05 + 0.05 == price                   | true
            let x = 0.1 in x + x + price           | 0.30
            price + 0.12345678901234567890         | 0.22345678901234567890
            price + 1                              | 1.10
            (\\x -> x + x) 0.5                     | 1.0
            [1, 2, price]                          | [1, 2, 0.10]
            sum([1, 2], x, x + 1)                  | 5
            sum([1, 2], x, 0.5)                    | 1.0
            level == "GOLD"                        | true
            [level] == ["SILVER"]                  | false
            "a" == "b"                             | false
            none == "" ? none : [1]                | []
            level == "GLOD"                        | 1:10: 'GLOD' is not a Tier: write one of GOLD, SILVER
            price + "a"                            | 1:7: '+' does not take (BigDecimal, String): it takes (Int, Int), (Double, Double), (BigDecimal, BigDecimal)
            1 + 2 ? 3 : 4                          | 1:3: expected Bool, found Int
            """)
    void typesChooseOverloadsAndLiterals(String text, String outcome) {
        assertThat(run(text)).isEqualTo(outcome);
    }

    @Test
    void whatNothingDecidesIsAnInt() {
        assertThat(Text.read("\\x -> x + x", TYPED).get().type()).hasToString("Int -> Int");
    }

    @Test
    void theExpectedTypeChoosesWhatTheArgumentsLeaveOpen() {
        Type<BigDecimal> exact = Type.of(BigDecimal.class);

        assertThat(Eval.run(Text.read("0.1 + 0.2", TYPED, exact).get())).isEqualTo(new BigDecimal("0.3"));
        assertThat(Json.write(Text.read("\\x -> x + x", TYPED, Type.function(exact, exact))
                        .get()))
                .contains("addExact");
        assertThat(Eval.run(Text.read("none", TYPED, Type.list(Type.INT)).get()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            n + 1                 | (add n (lit 1))
            any + 1               | (addLoosely any (wrap (lit 1)))
            -any                  | (neg (asInt any))
            any ? n : any         | (choose (asBool any) (wrap n) any)
            any == n              | (same any (wrap n))
            [n, r]                | (list ((wrap n) (wrap r)))
            [n, n, any]           | (list ((wrap n) (wrap n) any))
            [n] == [any]          | (same (wrapEach (list (n))) (list (any)))
            let v = any in v + n  | (app (lam x3 (addLoosely (var x3) (wrap n))) any)
            (\\v -> -v) any       | (app (lam x3 (neg (asInt (var x3)))) any)
            sum([any], v, v)      | (sumInts (list (any)) x3 (asInt (var x3)))
            n + r                 | 1:3: '+' does not take (Int, Double): it takes (Int, Int), (Double, Double), (Loosely, Loosely)
            1 + 1.0               | 1:3: '+' does not take (Int, Double): it takes (Int, Int), (Double, Double), (Loosely, Loosely)
            any ? n : r           | 1:11: expected Int, found Double
            n == r                | 1:6: expected Int, found Double
            -r                    | 1:2: expected Int, found Double
            """)
    void conversionsAreInsertedAndHideNoMistake(String text, String outcome) {
        String forms = Outcomes.forms(MIXED.read(text))
                .replaceAll("^(\\(lam \\(x. \\w+\\) ){3}(.*)\\){3}$", "$2")
                .replace("(var x0)", "any")
                .replace("(var x1)", "n")
                .replace("(var x2)", "r");

        assertThat(forms).isEqualTo(outcome);
    }

    @Test
    void theWholeTermIsConvertedToTheExpectedType() {
        assertThat(Outcomes.forms(MIXED.read("any", Type.BOOL))).contains("(asBool (var x0))");
    }

    @Test
    void tryingVeryDeepTypesAgainAndAgainMeetsTheSizeLimit() {
        UnaryOperator<String> deep = inside -> "[".repeat(300) + inside + "]".repeat(300);
        String lets = "let a = " + deep.apply("n") + " in let b = " + deep.apply("r") + " in ";
        var reader = MIXED.withLimits(Limits.UNTRUSTED);

        assertThat(reader.read(lets + "[a, b]").problems()).isEmpty();
        assertThat(reader.read(lets + "[" + "[a, b], ".repeat(1_000) + "]").problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("too large to compare");
    }

    @Test
    void aLongChainOfOverloadsIsDecidedByItsLastOperand() {
        assertThat(run("0.1 + ".repeat(30_000) + "price")).isEqualTo("3000.10");
        assertThat(run("1 + ".repeat(30_000) + "1")).isEqualTo("30001");
    }
}
