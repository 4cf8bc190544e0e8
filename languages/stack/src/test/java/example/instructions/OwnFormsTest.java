package example.instructions;

import static example.instructions.RealsLang.REALS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.SymanticsException;
import dev.symantics.eval.Eval;
import dev.symantics.stack.Program;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Code generation for the forms of another module. */
class OwnFormsTest {
    @Test
    void aStrictFormBecomesAnInstruction() {
        var code = Program.compile(REALS.term(s -> s.div(s.lit(84), s.lit(2))));

        assertThat(code).hasToString("push 84 :. push 2 :. div");
        assertThat(code.run().top()).isEqualTo(42);
    }

    @Test
    void aLiteralOfANewTypeIsPushed() {
        // snippet stack-compile-own
        var code = Program.compile(REALS.term(s -> s.let(s.real(1.5), x -> s.plus(s.real(2.25), x))));

        assertThat(code).hasToString("push 1.5 :. push 2.25 :. copy1 :. plus :. trim1");
        assertThat(code.run().top()).isEqualTo(3.75);
        // end snippet
    }

    @Test
    void aFormThatChangesItsLiteralKeepsItsName() {
        var code = Program.compile(REALS.term(s -> s.percent(50)));

        assertThat(code).hasToString("percent 50.0");
        assertThat(code.run().top()).isEqualTo(0.5);
    }

    @Test
    void termsLiteralsAndListsReachTheMeaningInOrder() {
        var term = REALS.term(s -> s.let(s.lit(9), x -> s.joined(s.lit(1), "/", List.of(x, s.lit(3)), x)));
        var code = Program.compile(term);

        assertThat(code).hasToString("push 9 :. push 1 :. copy1 :. push 3 :. copy3 :. joined / 2 :. trim1");
        assertThat(code.run().top()).isEqualTo("1/[9, 3]/9").isEqualTo(Eval.run(term));
    }

    @Test
    void aListOf100000Operands() {
        var term = REALS.term(s -> s.joined(s.lit(1), "", Collections.nCopies(100_000, s.lit(2)), s.lit(3)));

        assertThat(Program.compile(term).run().top()).isEqualTo("1[" + "2, ".repeat(99_999) + "2]3");
    }

    @Test
    void aMeaningFailsAsItDoesInTheEvaluator() {
        var term = REALS.term(s -> s.div(s.lit(1), s.lit(0)));
        var code = Program.compile(term);

        assertThat(SymanticsException.catching(code::run).getLeft())
                .isEqualTo(SymanticsException.catching(() -> Eval.run(term)).getLeft());
    }

    @Test
    void aMeaningDeepInATermRunsOnTheCallersThread() {
        var term = REALS.term(s -> {
            var deep = s.thread();
            for (int i = 0; i < 20_000; i++) {
                deep = s.neg(deep);
            }
            return deep;
        });

        assertThat(Program.compile(term).run().top())
                .isEqualTo(Thread.currentThread().threadId());
    }

    @Test
    void aFormThatEvaluatesOnDemandIsRefusedByName() {
        assertThatThrownBy(() -> Program.compile(REALS.term(s -> s.twice(s.lit(1)))))
                .hasMessage("there is no stack code for the form 'twice'");
    }
}
