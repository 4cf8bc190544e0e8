package dev.symantics.transforms;

import static dev.symantics.base.SymanticsLang.SYMANTICS;
import static dev.symantics.transforms.Pass.CPS;
import static dev.symantics.transforms.Pass.CPS_ONE_PASS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.base.Symantics;
import dev.symantics.eval.Eval;
import dev.symantics.type.Type;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CpsTest {
    private static final CpsType<Long, Long, Long> INT = CpsType.base(Type.INT, Type.INT);
    private static final Term<Symantics<?>, Long> SUM = SYMANTICS.term(s -> s.add(s.lit(1), s.lit(2)));

    @Test
    void theCoursesOutputs() {
        assertThat(Cps.ordinary(SUM, INT))
                .hasToString("(\\x0 -> ((\\x1 -> (x1 1)) (\\x1 -> ((\\x2 -> (x2 2)) (\\x2 -> (x0 (x1 + x2)))))))");
        assertThat(Cps.onePass(SUM, INT)).hasToString("(\\x0 -> (x0 (1 + 2)))");
        assertThat(Cps.onePass(SYMANTICS.term(s -> s.lam(x -> s.add(x, x))), INT.to(INT)))
                .hasToString("(\\x0 -> (x0 (\\x1 -> (\\x2 -> (x2 (x1 + x1))))))");
    }

    @Test
    void aWitnessGivesTheTypeWithNoCast() {
        // snippet passes-cps
        Term<Symantics<?>, Function<Long, Long>> twice = SYMANTICS.term(s -> s.lam(x -> s.add(x, x)));
        var integer = CpsType.base(Type.INT, Type.of(String.class));
        var cps = Cps.onePass(twice, integer.to(integer));

        assertThat(cps.type()).hasToString("((Int -> (Int -> String) -> String) -> String) -> String");
        assertThat(Eval.run(cps).apply(f -> f.apply(21L).apply(n -> "got " + n)))
                .isEqualTo("got 42");
        // end snippet
    }

    @Test
    void eitherTransformAppliesTwice() {
        var once = INT.to(INT).to(INT);

        for (var twice : List.of(
                Cps.ordinary(Cps.ordinary(SUM, INT), once),
                Cps.onePass(Cps.onePass(SUM, INT), once),
                Cps.onePass(Cps.ordinary(SUM, INT), once))) {
            assertThat(Eval.run(twice).apply(k -> k.apply(v -> c -> c.apply(v)).apply(x -> x)))
                    .isEqualTo(3);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CPS", "CPS_ONE_PASS"})
    void withNoWitnessTheAnswerTypeIsOpen(Pass pass) {
        Term<Own<?>, ?> twice = pass.apply(pass.apply("1 + 2"), Limits.DEFAULT);

        assertThat(pass.apply("1 + 2").type()).hasToString("(Int -> a) -> a");
        assertThat(pass.apply("\\x -> x").type()).hasToString("((a -> (a -> b) -> b) -> b) -> b");
        assertThat(Eval.run(Pass.read(twice + " (\\k -> k (\\v -> \\c -> c v) (\\x -> x))")))
                .isEqualTo(3L);
    }

    @Test
    void aTypeThatDoublesFortyTimesIsTranslated() {
        String doubling = "\\a -> " + "let a = \\f -> f a a in ".repeat(40) + "a";

        assertThat(CPS_ONE_PASS.apply(doubling).type().toString()).endsWith("...");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sum(3, \\i -> i) ; the form 'sum' binds a variable",
                "\\x -> ifZero(x, 1, 2) ; the form 'ifZero' evaluates an argument on demand",
                "atZero(\\x -> x) ; the form 'atZero' takes or gives a function"
            })
    void aFormThatNeedsAnInstanceIsRefusedByName(String text, String reason) {
        for (Pass pass : List.of(CPS, CPS_ONE_PASS)) {
            assertThat(SymanticsException.catching(() -> pass.apply(text)).getLeft())
                    .isEqualTo(Problem.of(
                            ProblemKind.UNSUPPORTED, reason + ", so CPS needs an instance of OwnSym for it"));
        }
    }

    @Test
    void aFunctionIsNoBaseType() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CpsType.base(Type.list(Type.function(Type.INT, Type.INT)), Type.INT))
                .withMessageContaining("List<Int -> Int> is not a base type");
    }

    @Test
    void aWrongWitnessOrALanguageWithNoFunctionsDoesNotCompile() {
        assertThat(compiled("Symantics", "INT")).isEqualTo(Compilation.Status.SUCCESS);
        assertThat(compiled("Symantics", "BOOL")).isEqualTo(Compilation.Status.FAILURE);
        assertThat(compiled("ExpSym", "INT")).isEqualTo(Compilation.Status.FAILURE);
    }

    private static Compilation.Status compiled(String language, String type) {
        String source = """
                import dev.symantics.transforms.*;
                import dev.symantics.type.Type;
                class Use {
                    Object of(dev.symantics.Term<dev.symantics.base.%s<?>, Long> term) {
                        return Cps.onePass(term, CpsType.base(Type.%s, Type.INT));
                    }
                }
                """.formatted(language, type);
        return Compiler.javac()
                .compile(JavaFileObjects.forSourceString("Use", source))
                .status();
    }
}
