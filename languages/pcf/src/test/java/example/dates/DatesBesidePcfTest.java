package example.dates;

import static dev.symantics.pcf.PcfLang.PCF;
import static example.dates.DatesBesidePcfTest_DatedLang.DATED;
import static example.dates.DatesBesidePcfTest_FractionalLang.FRACTIONAL;
import static example.div.CalcLang.CALC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Problem;
import dev.symantics.Syntax;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.form.Codec;
import dev.symantics.notation.Token;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.ReadResult;
import dev.symantics.serialize.TermReader;
import dev.symantics.serialize.Terms;
import dev.symantics.type.Type;
import example.div.Calc;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's forms beside the standard language, sharing its operators and its literals. */
class DatesBesidePcfTest {
    record Fragile(String text) {}

    @Syntax
    interface DaySym<R> {
        Codec<Fragile> FRAGILE = Codec.of(Fragile.class, Fragile::text, text -> {
            throw new AssertionError(text);
        });

        Kind<R, LocalDate> day(LocalDate date);

        Kind<R, Long> age(Kind<R, LocalDate> born);

        Kind<R, Long> fragile(Fragile literal);

        @Infix(symbol = "-", precedence = 6)
        Kind<R, Long> daysBetween(Kind<R, LocalDate> later, Kind<R, LocalDate> earlier);

        @Infix(symbol = ">=", precedence = 4)
        Kind<R, Boolean> notBefore(Kind<R, LocalDate> a, Kind<R, LocalDate> b);

        final class Meaning {
            static LocalDate day(LocalDate date) {
                return date;
            }

            static long age(LocalDate born) {
                return 2030L - born.getYear();
            }

            static long fragile(Fragile literal) {
                return literal.text().length();
            }

            static long daysBetween(LocalDate later, LocalDate earlier) {
                return ChronoUnit.DAYS.between(earlier, later);
            }

            static boolean notBefore(LocalDate a, LocalDate b) {
                return !a.isBefore(b);
            }
        }
    }

    @Language
    interface Dated<R> extends Pcf<R>, DaySym<R> {}

    @Syntax
    @Language
    interface Fractional<R> extends Calc<R> {
        Token<Double> REAL = Token.of(Double.class, "[0-9]+\\.[0-9]+", Object::toString, Double::valueOf);

        @Bare
        Kind<R, Double> real(double x);

        @Infix(symbol = "/", precedence = 7)
        Kind<R, Double> ratio(Kind<R, Double> a, Kind<R, Double> b);

        final class Meaning {
            static double real(double x) {
                return x;
            }

            static double ratio(double a, double b) {
                return a / b;
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5 - 3                                       | 2
            day("2030-01-03") - day("2030-01-01") - 1   | 1
            5 >= 3                                      | true
            day("2030-01-01") >= day("2030-01-03")      | false
            let f = \\a b -> a * b in f(2, 3)           | 6
            """)
    void theTypesChooseTheOperator(String text, String value) {
        assertThat(Eval.run(Terms.read(text, DATED).get())).hasToString(value);
    }

    /** Before there were overloads, a language's own infix minus was its only one. */
    @Test
    void aMinusThatNothingDecidesKeepsItsMeaning() {
        assertThat(Terms.read("\\a b -> a - b", DATED).get().type()).hasToString("LocalDate -> LocalDate -> Int");
        assertThat(Terms.read("\\a b -> a >= b", DATED).get().type()).hasToString("Int -> Int -> Bool");
    }

    @Test
    void aPointInAnIntegerGivesAWarning() {
        ReadResult<Term<Calc<?>, Long>> result = TermReader.of(CALC).read("100.00 / 8.0", Type.INT);

        assertThat(Eval.run(result.get())).isEqualTo(12);
        assertThat(result.warnings())
                .map(Problem::toString)
                .containsExactly(
                        "1:1: '100.00' is the integer 100 here, not a fraction",
                        "1:10: '8.0' is the integer 8 here, not a fraction");
    }

    @Test
    void whereThereAreFractionsAPointMakesOne() {
        ReadResult<Term<Fractional<?>, ?>> result = TermReader.of(FRACTIONAL).read("100.00 / -8.0");

        assertThat(Eval.run(result.get())).isEqualTo(-12.5);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void threeMistakesGiveThreeProblems() {
        String text = """
                let limit = 10 + true in
                if limt > 3
                then 1 * else 2""";

        assertThat(TermReader.of(PCF).read(text).problems())
                .map(Problem::toString)
                .containsExactly(
                        "1:18: expected Int, found Bool",
                        "2:4: the variable 'limt' is not bound; the nearest is 'limit'",
                        "3:10: expected a term, found 'else'");
    }

    @Test
    void aVariableThatHidesAFormIsNamedAsTheCause() {
        assertThat(Terms.read("let age = 18 in age(3)", DATED).getLeft())
                .hasToString("1:17: expected a -> b, found Int; the variable 'age' hides the form of that name");
    }

    @Test
    void aDefinedFunctionIsCalledWithCommas() {
        Map<String, Term<Pcf<?>, ?>> terms =
                Map.of("f", Terms.read("\\a b -> a - b", PCF).get());

        assertThat(Eval.run(TermReader.of(PCF)
                        .withTerms(terms)
                        .read("f(f(9, 2), 3)")
                        .get()))
                .isEqualTo(4L);
    }

    @Test
    void anErrorFromACodecIsAProblem() {
        assertThat(Terms.read("1 + fragile(\"x\")", DATED).getLeft()).hasToString("1:13: 'x' is not a valid Fragile");
    }
}
