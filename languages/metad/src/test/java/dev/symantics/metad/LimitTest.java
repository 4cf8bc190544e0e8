package dev.symantics.metad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitTest {
    private static final Limits SMALL =
            Limits.DEFAULT.withMaxForms(10_000).withMaxCalls(1_000).withMaxNesting(2_000);

    private static final String NUMBERS = """
            kind Nat = Z | S Nat
            type Twice : Nat -> Nat = Z => Z | S n => S (S (Twice n))
            type Power : Nat -> Nat = Z => S Z | S n => Twice (Power n)
            type Repeat : Nat -> (Type -> Type) -> Type -> Type =
                Z => \\f:Type -> Type. f
              | S n => \\f:Type -> Type. Repeat n (\\a:Type. f (f a))
            type Tree : Nat -> Type = Z => Int | S n => (\\a:Type. (a, a)) (Tree n)
            fun count [n:Nat] (r:R n) : Int = tycase r of { Z => 0 | S m => 1 + count [m] (rep m) }
            fun loop [n:Nat] (r:R n) (sum:Int) : Int = tycase r of { Z => sum | S m => loop [m] (rep m) (sum + 1) }
            fun unroll [n:Nat] (r:R n) : Code Int = tycase r of { Z => <0> | S m => <~(unroll [m] (rep m)) + 1> }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''       | (                | 1    | )      | ''
            ''       | <                | 1    | >      | ''
            ''       | ''               | 1    | ' + 1' | ''
            ''       | 'let x = 1 in '  | x    | ''     | ''
            ''       | 'fn (x:Int) => ' | x    | ''     | ''
            ''       | 'fn [a:Type] =>' | 1    | ''     | ''
            'fn (x:' | 'Int -> '        | Int  | ''     | ') => x'
            'fn [a:' | 'Type -> '       | Type | ''     | '] => 1'
            """)
    void deepInputRunsBelowTheLimitAndIsRefusedAbove(
            String before, String open, String core, String close, String after) {
        String deep = before + open.repeat(20_000) + core + close.repeat(20_000) + after;

        assertThat(Programs.read(deep).run()).hasSize(1);
        assertLimit(deep, Limits.DEFAULT.withMaxNesting(19_000), "nesting limit of 19,000");
    }

    @Test
    void aLongInputIsRefused() {
        assertThat(Programs.problem("1 + 1", SMALL.withMaxInput(4)))
                .isEqualTo(SMALL.withMaxInput(4).tooLong());
        assertLimit("1\n".repeat(10_001), SMALL, "size limit of 10,000");
    }

    @Test
    void aTypeThatComputesForAgesIsRefused() {
        String program = NUMBERS + "(1 : Repeat " + numeral(60) + " (\\a:Type. a) Int)";

        assertThat(Programs.run(NUMBERS + "(1 : Repeat " + numeral(6) + " (\\a:Type. a) Int)"))
                .isEqualTo("1");
        assertLimit(program, SMALL, "more work than the limit of 1,000,000 parts");
        assertLimit(program, SMALL.withMaxSteps(100), "step limit");
    }

    @Test
    void soIsOneThatDoesSoOnlyAtRunTime() {
        String program = NUMBERS + "fun id [a:Type] : Int = 1\n"
                + "fun late [n:Nat] : Int = id [Repeat n (\\a:Type. a) Int]\nlate [" + numeral(60) + "]";

        assertThat(MetadProgram.read(program).isRight()).isTrue();
        assertLimit(program, SMALL, "more work than the limit");
    }

    @Test
    void aTypeThatRecursesTooDeepIsRefused() {
        assertLimit(NUMBERS + "rep (Power " + numeral(30) + ")", SMALL, "a type is nested deeper");
    }

    @Test
    void aTypeThatDoublesPrintsCutShort() {
        String tree = "Tree " + numeral(60);

        assertThat(Programs.read(NUMBERS + "fn (x:" + tree + ") => x").types().getLast())
                .hasSize(10_003)
                .endsWith("...");
        assertThat(Programs.problem(NUMBERS + "(1 : " + tree + ")", SMALL).message())
                .hasSizeLessThan(400)
                .endsWith("..., found Int");
        assertLimit(NUMBERS + "<fn (x:" + tree + ") => x>", SMALL, "more work than the limit");
    }

    @Test
    void codeAndValuesThatDoubleAreRefused() {
        String twice =
                "fun twice (c:Code Int) : Code Int = <~c + ~c>\nrun " + "twice (".repeat(60) + "<1>" + ")".repeat(60);

        assertLimit(twice, SMALL, "size limit");
        assertLimit("let p = 1 in " + "let p = (p, p) in ".repeat(60) + "p", SMALL, "size limit");
    }

    @Test
    void aTailCallDoesNotWait() {
        assertThat(Programs.outcome(NUMBERS + on("loop", 10) + " 0", SMALL.withMaxCalls(2))
                        .get())
                .containsExactly("1024");
        assertLimit(NUMBERS + on("count", 10), SMALL, "call limit of 1,000");
    }

    @Test
    void aFunctionAndAGeneratorMayRecurseDeep() {
        assertThat(Programs.run(NUMBERS + on("count", 14))).isEqualTo("16384");
        assertThat(Programs.run(NUMBERS + "run " + on("unroll", 14))).isEqualTo("16384");
    }

    @Test
    void waitingOperandsAndUnfinishedCodeAreBoundedLikeCalls() {
        assertLimit("fun f (n:Int) : Int = f n" + " + 1".repeat(500) + "\nf 0", SMALL, "forms wait at once");
        assertLimit("fun f (n:Int) : Code Int = <~(f n)" + " + 1".repeat(500) + ">\nf 0", SMALL, "forms wait at once");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fun f (n:Int) : Int = f n; f 0",
                "fun f : Int = f; f",
                "fun f [a:Type] : Int = f [(a, a)]; f [Int]"
            })
    void aLoopEndsAtTheStepLimitOrAnInterrupt(String loop) {
        assertLimit(loop, SMALL.withMaxSteps(10_000), "step limit of 10,000");

        MetadProgram program = Programs.read(loop);
        Thread.currentThread().interrupt();
        Problem problem = SymanticsException.catching(program::run).getLeft();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(problem.kind()).isEqualTo(ProblemKind.INTERRUPTED);
    }

    private static void assertLimit(String program, Limits limits, String message) {
        Problem problem = Programs.problem(program, limits);

        assertThat(problem.message()).contains(message);
        assertThat(problem.kind()).isEqualTo(ProblemKind.LIMIT);
        assertThat(problem.line()).isPresent();
    }

    /** Calls a function on a power of two. */
    private static String on(String function, int exponent) {
        String power = "Power " + numeral(exponent);
        return function + " [" + power + "] (rep (" + power + "))";
    }

    private static String numeral(int n) {
        return "(S ".repeat(n) + "Z" + ")".repeat(n);
    }
}
