package com.example.formulas;

import static com.example.formulas.FormulasLang.FORMULAS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.eval.Strategy;
import dev.symantics.machines.Machine;
import dev.symantics.machines.StackCode;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.TermReader;
import dev.symantics.staging.Jvm;
import dev.symantics.testkit.Generator;
import dev.symantics.testkit.Law;
import dev.symantics.testkit.Trial;
import dev.symantics.type.Type;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
    private static final TermReader.OfRecord<Formulas<?>, Sheet> READER =
            TermReader.of(FORMULAS).withInputs(Sheet.class);

    private static final Sheet SHEET =
            Sheet.of(Map.of("A1", 1, "A2", 2, "B1", 0, "B2", "pears", "B3", 4.5, "C1", "news", "C2", true, "AA1", 100));

    private static final Map<String, Function<Term<Formulas<?>, Function<Sheet, Object>>, Function<Sheet, Object>>>
            ENGINES = Map.of(
                    "by value", Eval::run,
                    "by name", formula -> Eval.run(formula, Strategy.BY_NAME, Limits.DEFAULT),
                    "by need", formula -> Eval.run(formula, Strategy.BY_NEED, Limits.DEFAULT),
                    "compiled", Jvm::run,
                    "stack code", StackCode::run,
                    "machine", Machine::run);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IF(sum(A1:B3) > 10%, "it's ""big"" " & $C$1, "small") | it's "big" news
            -2^2                                                  | 4.0
            0-2^2                                                 | -4.0
            2^3^2                                                 | 64.0
            2^-1 + 50%^2                                          | 0.75
            1 + 2 & 3                                             | 33
            A1 = 1                                                | true
            A1 <> a$1                                             | false
            B2 = "pears"                                          | true
            Z9 + 1                                                | 1.0
            Sum(B3:A1, AA1, 0.5)                                  | 108.0
            COUNT(A1:C3) & "/" & MAX(A1:A2)                       | 4/2
            and(C2, Not(false), OR(A1 >= 2, A1 <= 1))             | true
            IF(B1 = 0, 0, 1 / B1)                                 | 0.0
            IF(A1 < 0, 0, B2)                                     | "pears"
            IFS(A1 > 1, 1 / 0, A1 = 1, 7, 1 / 0 > 0, 8)           | 7.0
            ifs(FALSE, "a", TRUE, "b")                            | b
            """)
    void aFormulaHasOneValueOnEveryEngine(String text, String value) {
        var formula = READER.read(text).get();
        var stored = READER.read(Json.write(formula)).get();

        assertThat(stored.key()).isEqualTo(formula.key());
        ENGINES.forEach((name, engine) ->
                assertThat(engine.apply(stored).apply(SHEET)).as(name).hasToString(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + A1 / B1      | 1:8: #DIV/0! the divisor is zero
            A1 + B2          | 1:6: #VALUE! expected a number, found 'pears'
            1 + (-1)^0.5     | 1:9: #NUM! the number is too large, or is not real
            IFS(A1 = 2, 0)   | 1:11: #N/A no test of IFS holds
            """)
    void aFailureHasItsPlaceOnEveryEngine(String text, String failure) {
        var formula = READER.read(text).get();

        ENGINES.forEach(
                (name, engine) -> assertThatThrownBy(() -> engine.apply(formula).apply(SHEET))
                        .as(name)
                        .hasMessage(failure));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            if(sum(a1:b3)>10%,"a ""b""\"&$c$1,"")  | IF(SUM(A1:B3) > 10%, "a ""b""\" & $C$1, "")
            ifs((A1=1),(-2)^2,true,-(2^2))        | IFS(A1 = 1, -2 ^ 2, TRUE, -(2 ^ 2))
            """)
    void aStoredFormulaPrintsBack(String text, String printed) {
        String json = Json.write(READER.read(text).get());

        assertThat(READER.source(READER.read(json).get())).isEqualTo(printed);
    }

    @Test
    void allMistakesAreFoundBeforeARun() {
        assertThat(READER.read("IF(1, SUMM(A1:A2),\n  \"a\" * 2)").problems())
                .map(Problem::toString)
                .containsExactly(
                        "1:4: expected Bool, found Double",
                        "1:7: the language Formulas has no form 'SUMM'; the nearest is 'sum'",
                        "2:3: expected Double, found String");
    }

    @Test
    void testsAndValuesComeInPairs() {
        assertThat(READER.read("IFS(A1 = 1, 2, TRUE)").problems())
                .map(Problem::toString)
                .containsExactly("1:20: expected ',', found ')'");
    }

    @Test
    void theLibrarysLawsHoldOfRandomFormulas() {
        Generator<Formulas<?>> formulas = Generator.of(FORMULAS)
                .withSamples(Sheet.class, List.of(SHEET, Sheet.of(Map.of())))
                .withSamples(Double.class, List.of(0.0, 1.0, 2.5, 1e300))
                .withSamples(Address.class, List.of(new Address("A1"), new Address("$B$2"), new Address("C3")));

        Trial.of(formulas)
                .at(Type.function(Type.of(Sheet.class), Type.of(Double.class)))
                .check(Law.enginesAgree());
    }
}
