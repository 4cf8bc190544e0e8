package dev.symantics.metad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's interpreter, and the programs that the paper's type system is there to refuse. */
class PaperTest {
    private static final String INTERPRETER = Programs.file("interpreter.metad");
    private static final String ID = "(EL NatT (EV Z))";
    private static final String TWO = "(EI (S (S Z)))";
    private static final String ID_TWO = "(EA " + ID + " " + TWO + ")";

    @Test
    void aTermIsCheckedAndRun() {
        assertThat(Programs.run(INTERPRETER + typeAndRunNat(ID_TWO))).isEqualTo("2");
    }

    @Test
    void theIdentityCompilesWithNoTag() {
        assertThat(Programs.run(INTERPRETER + compile(ID, "(ArrowT NatT NatT)")))
                .isEqualTo("<fn (x0:Int) => x0>");
    }

    @Test
    void compiledCodePrintsChecksAgainAndRuns() {
        String code = Programs.run(INTERPRETER + compile(ID_TWO, "NatT"));

        assertThat(code).isEqualTo("<(fn (x0:Int) => x0) 2>");
        assertThat(Programs.read(code).types()).containsExactly("Code Int");
        assertThat(Programs.run(INTERPRETER + "run " + compile(ID_TWO, "NatT"))).isEqualTo("2");
    }

    @Test
    void anIllTypedTermFailsItsAssertion() {
        assertFails(typeAndRunNat("(EA " + ID + " " + ID + ")"), "the assertion fails: ArrowT NatT NatT is not NatT");
    }

    @Test
    void aFreeVariableFindsNoArm() {
        assertFails(typeAndRunNat("(EV Z)"), "this tycase has no arm for 'EmptyE'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            <fn (x:Int) => ~(let y = x in <y>)>      # 'x' is bound at level 1, so it has no value yet at level 0
            ~<1>                                     # an escape must stand inside brackets, and this one is at level 0
            (JV[EmptyE,NatT] : J EmptyE (EV Z) NatT) # expected J EmptyE (EV Z) NatT, found J (ExtE EmptyE NatT) (EV Z) NatT
            fn [n:Nat] => rep n                      # there is no representation of n in scope
            fn (n:Int) (r:R n) => r                  # 'n' is a value, and a type cannot mention one
            type loop : Nat -> Type = Z => Int | S n => loop (S n) # this recursion is not structural
            """)
    void isRefused(String program, String message) {
        Problem problem = MetadProgram.read(INTERPRETER + program).getLeft();

        assertThat(problem.kind()).isEqualTo(ProblemKind.TYPE);
        assertThat(problem.message()).startsWith(message);
        assertThat(problem.line()).hasValue((int) INTERPRETER.lines().count() + 1);
    }

    @Test
    void anApplicationNeedsTheCast() {
        String application = """
                fun apply [e:Env, f a:Exp, t u v:Typ] (jf:J e f (ArrowT t u)) (ja:J e a v) (rv:R v) (rt:R t) : J e (EA f a) u =
                  JA [e, f, a, t, u] jf\s""";

        assertThat(MetadProgram.read(INTERPRETER + application + "(cast [J e a] (assert rv = rt) ja)")
                        .isRight())
                .isTrue();
        assertThat(MetadProgram.read(INTERPRETER + application + "ja").getLeft().message())
                .isEqualTo("expected J e a t, found J e a v");
    }

    private static void assertFails(String expression, String message) {
        Problem problem = Programs.problem(INTERPRETER + expression, Limits.DEFAULT);

        assertThat(problem.kind()).isEqualTo(ProblemKind.FAILURE);
        assertThat(problem.message()).isEqualTo(message);
    }

    private static String typeAndRunNat(String term) {
        return "typeAndRunNat [" + term + "] (rep " + term + ")";
    }

    private static String compile(String term, String type) {
        return "compile [" + term + ", " + type + "] (rep " + term + ") (rep " + type + ")";
    }
}
