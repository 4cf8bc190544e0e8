package example.reading;

import static dev.symantics.base.ExpSymLang.EXP_SYM;
import static dev.symantics.base.SymanticsLang.SYMANTICS;
import static example.reading.TermReaderTest_NowLang.NOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Formerly;
import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Limits;
import dev.symantics.Syntax;
import dev.symantics.Term;
import dev.symantics.TypeName;
import dev.symantics.base.Symantics;
import dev.symantics.eval.Eval;
import dev.symantics.notation.Input;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.ReadResult;
import dev.symantics.serialize.TermReader;
import dev.symantics.serialize.Tree;
import dev.symantics.type.Type;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermReaderTest {
    record Rates(long percent) {}

    @TypeName(value = "Cash", formerly = "Coins")
    record Money(long cents) {}

    @Syntax
    @Language
    interface Now<R> extends Symantics<R> {
        Kind<R, Long> taxed(@Input Kind<R, Rates> rates, Kind<R, Long> amount);

        @Formerly("double_")
        Kind<R, Long> twice(Kind<R, Long> n);

        /** @deprecated write {@code n + 1} */
        @Deprecated
        Kind<R, Long> successor(Kind<R, Long> n);

        Kind<R, Long> cents(Kind<R, Money> money);

        Kind<R, Long> yearOf(LocalDate date);

        final class Meaning {
            static long taxed(Rates rates, long amount) {
                return amount + amount * rates.percent() / 100;
            }

            static long twice(long n) {
                return 2 * n;
            }

            static long successor(long n) {
                return n + 1;
            }

            static long cents(Money money) {
                return money.cents();
            }

            static long yearOf(LocalDate date) {
                return date.getYear();
            }
        }
    }

    private static final TermReader<Now<?>> READER = TermReader.of(NOW);

    @Test
    void aFormReachesAServiceOfTheHost() {
        TermReader.OfRecord<Now<?>, Rates> reader = READER.withInputs(Rates.class);
        Term<Now<?>, Function<Rates, Long>> rule =
                reader.read("taxed(200)", Type.INT).get();

        assertThat(Eval.run(rule).apply(new Rates(10))).isEqualTo(220);
        assertThat(reader.read(Json.write(rule), Type.INT).get().key()).isEqualTo(rule.key());
        assertThat(reader.read(Tree.write(rule)).get().type()).hasToString("Rates -> Int");
        assertThat(reader.read("[\"lit\", 1]").problems())
                .singleElement()
                .hasToString("1:1: expected Rates -> a, found Int (at $)");
    }

    @Test
    void aFormSaysWhichInputItLacks() {
        Type<Rates> rates = Type.of(Rates.class);
        var two = READER.withInput("home", rates).withInput("abroad", rates);

        assertThat(Outcomes.run(NOW, "taxed(1)"))
                .isEqualTo("1:1: 'taxed' needs an input of type Rates, and the reader was given none");
        assertThat(two.read("taxed(1)").describe()).contains("the reader has several: name one of them 'rates'");
        assertThat(Outcomes.forms(two.withInput("rates", rates).read("taxed(1)")))
                .contains("(taxed (var x2) (lit 1))");
    }

    @Test
    void namedInputsAreTakenInOrderAndGivenByName() {
        var reader = READER.withInput("width", Type.INT).withInput("note", Type.of(String.class));
        Term<Now<?>, ?> rule = reader.read("width + 1").get();

        assertThat(rule.type()).hasToString("Int -> String -> Int");
        assertThat(reader.apply(Eval.run(rule), Map.of("note", "", "width", 2))).isEqualTo(3L);
        assertThat(reader.read("widht").describe()).contains("the nearest is 'width'");
        assertThatThrownBy(() -> reader.apply(Eval.run(rule), Map.of("width", 2)))
                .hasMessage("the input 'note' is missing");
        assertThatThrownBy(() -> reader.apply(Eval.run(rule), Map.of("width", "2")))
                .hasMessage("the input 'width' must be of type Int, and is a String");
        assertThatThrownBy(() -> reader.withInput("width", Type.BOOL)).hasMessage("the input 'width' is given twice");
    }

    @Test
    void aStoredTermWithItsInputsTheOtherWayRoundIsRefused() {
        var reader = TermReader.of(SYMANTICS).withInput("a", Type.INT).withInput("b", Type.INT);

        assertThat(reader.read("[\"lam\", \"b\", [\"lam\", \"a\", [\"var\", \"a\"]]]")
                        .describe())
                .contains("the term has 'b' as input 1, where the reader has 'a'");
    }

    @Test
    void inputsNeedFunctions() {
        assertThat(TermReader.of(EXP_SYM).withInput("a", Type.INT).read("a").describe())
                .contains("has no functions, which inputs need");
    }

    @Test
    void aReaderIsNotChangedByWhatIsMadeFromIt() {
        assertThat(READER.withLimits(Limits.DEFAULT.withMaxForms(2))
                        .read("1 + 1")
                        .isOk())
                .isFalse();
        assertThat(READER.read("1 + 1").isOk()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            double_(4)                                  | 8 | 1:1: 'double_' is now called 'twice'
            ["double_", ["lit", 4]]                     | 8 | 1:1: 'double_' is now called 'twice' (at $)
            Node "Double_" [Node "Lit" [Leaf "4"]]      | 8 | 1:1: 'Double_' is now called 'twice'
            1 + successor(1)                            | 3 | 1:5: 'successor' is deprecated: write n + 1
            ["successor", ["lit", 1]]                   | 2 | 1:1: 'successor' is deprecated: write n + 1 (at $)
            twice(1)                                    | 2 | ``
            """)
    void formerNamesAndDeprecatedFormsOpenWithAWarning(String input, long value, String warning) {
        ReadResult<Term<Now<?>, Long>> result = READER.read(input, Type.INT);

        assertThat(Eval.run(result.get())).isEqualTo(value);
        assertThat(Outcomes.lines(result.warnings())).isEqualTo(warning);
    }

    @Test
    void aTypeOpensUnderItsFormerNameAndIsStoredUnderItsOwn() {
        assertThat(Json.write(READER.read("[\"lam\", [\"m\", \"Coins\"], [\"cents\", [\"var\", \"m\"]]]")
                        .get()))
                .contains("\"Cash\"");
        assertThat(Outcomes.run(NOW, "cents(1)")).isEqualTo("1:7: expected Cash, found Int");
    }

    @Test
    void aClassThatIsOnlyALiteralCanBeStated() {
        assertThat(READER.read("\\(d : LocalDate) -> d").get().type()).hasToString("LocalDate -> LocalDate");
    }
}
