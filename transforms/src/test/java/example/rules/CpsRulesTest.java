package example.rules;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.symantics.type.Type.INT;
import static example.rules.HigherLang.HIGHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.symantics.Kind;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.Text;
import dev.symantics.transforms.Cps;
import dev.symantics.transforms.CpsType;
import dev.symantics.transforms.Translated;
import dev.symantics.type.Type;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpsRulesTest {
    private static final CpsType<Long, Long, Long> WITNESS = CpsType.base(INT, INT);

    @Test
    void javacTakesTheRightRuleWithNoCastAndRefusesTheWrongOne() {
        assertThat(rule("s.app(s.app(asFunction(g), ofBase(INT, s.lit(0))), k)"))
                .succeededWithoutWarnings();
        for (String wrong : List.of(
                "s.app(k, s.app(g, s.lit(0)))",
                "s.app(k, ofBase(INT, s.app(g, s.lit(0))))",
                "s.app(k, s.app(asFunction(g), ofBase(INT, s.lit(0))))",
                "s.app(k, ofBase(INT, s.app(asFunction(g), ofBase(INT, s.lit(0)))))")) {
            assertThat(rule(wrong)).hadErrorContainingMatch("incompatible|cannot be applied");
        }
    }

    @Test
    void theRuleWritesWhatItSays() {
        assertThat(Cps.onePass(Text.read("\\f -> atZero(f)", HIGHER).get()))
                .hasToString("(\\x0 -> (x0 (\\x1 -> (\\x2 -> ((x1 0) x2)))))");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            atZero(\\x -> x + 42)                      ; 42
            1 + atZero(adder(atZero(adder(20))))      ; 21
            twice(adder(3), 1)                        ; 7
            twice(\\f -> \\x -> f (f x), adder(1)) 0    ; 4
            withTen(\\t -> \\x -> x + t + t) 1          ; 21
            first(single(adder(2))) 3                 ; 5
            last([adder(1), adder(2)]) 3              ; 5
            """)
    void rightRulesKeepTheValue(String text, long value) {
        assertThat(Eval.run(read(text))).isEqualTo(value);
        assertThat(Eval.run(Cps.ordinary(read(text), WITNESS)).apply(x -> x)).isEqualTo(value);
        assertThat(Eval.run(Cps.onePass(read(text), WITNESS)).apply(x -> x)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            at(0, \\x -> x)                                                   ; at
            twice(adder(1), withTen(\\t -> last([t, first(single(t))]))) + at(3, adder(1)) ; at
            at(0, knot(\\self -> \\x -> self x))                               ; at
            let f = constant(\\z -> z) in 1 + atZero(f)                       ; constant
            """)
    void theCheckAtRunTimeNamesTheFormWhoseRuleIsWrong(String text, String form) {
        for (Problem problem : List.of(
                SymanticsException.catching(() -> Cps.ordinary(read(text))).getLeft(),
                SymanticsException.catching(() -> Cps.onePass(read(text), WITNESS))
                        .getLeft())) {
            assertThat(problem.kind()).isEqualTo(ProblemKind.TYPE);
            assertThat(problem.message())
                    .startsWith(
                            "the CPS rule for the form '" + form + "', in the instance of LooseSym, is ill typed: ");
        }
    }

    @Test
    void theEquationForBaseTypesDoesNotCoverAFunction() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Translated.asBase(Type.function(INT, INT), new Kind<>() {}))
                .withMessageStartingWith("Int -> Int is not a base type");
    }

    private static Term<Higher<?>, Long> read(String text) {
        return Text.read(text, HIGHER).flatMap(term -> term.as(INT)).getOrElseThrow(Problem::exception);
    }

    private static Compilation rule(String body) {
        String source = """
                import static dev.symantics.transforms.Translated.*;
                import static dev.symantics.type.Type.INT;
                import dev.symantics.*;
                import dev.symantics.transforms.*;
                import java.util.function.Function;
                record Use(CpsRules rules, dev.symantics.base.Symantics<Any> s) {
                    Kind<Cps, Long> atZero(Kind<Cps, Function<Long, Long>> f) {
                        return rules.computation(k -> rules.evaluate(f, g -> %s));
                    }
                }
                """.formatted(body);
        return Compiler.javac()
                .withOptions("-proc:none", "-Xlint:unchecked")
                .compile(JavaFileObjects.forSourceString("Use", source));
    }
}
