package dev.symantics.stack;

import static dev.symantics.stack.Bot.BOT;
import static dev.symantics.stack.Examples.evenDef;
import static dev.symantics.stack.Examples.facAcc;
import static dev.symantics.stack.Examples.facDef;
import static dev.symantics.stack.Examples.facWhile;
import static dev.symantics.stack.Examples.hofstadter;
import static dev.symantics.stack.Examples.isZero;
import static dev.symantics.stack.Examples.sumDef;
import static dev.symantics.stack.Slot.top;
import static dev.symantics.stack.Slot.under;
import static dev.symantics.type.Type.BOOL;
import static dev.symantics.type.Type.INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Limits;
import dev.symantics.SymanticsException;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProgramTest {
    @Test
    void aProgramRunsAndPrints() {
        // snippet stack-first
        var program = Program.of(s -> s.seq(s.push(10), s.push(3), s.sub(), s.push(6), s.mul()));

        assertThat(program.run().top()).isEqualTo(42);
        assertThat(program).hasToString("push 10 :. push 3 :. sub :. push 6 :. mul");
        // end snippet
    }

    @Test
    void thePapersResults() {
        assertThat(Program.of(s -> s.seq(s.push(5), facWhile(s))).run()).isEqualTo(new Push<>(120L, BOT));
        assertThat(facAcc(4).run()).hasToString("Push 24 Bot");
        assertThat(evenDef(7).run()).hasToString("Push False Bot");
        assertThat(sumDef().run()).hasToString("Push 2 Bot");
        assertThat(facDef(5).run()).hasToString("Push 120 Bot");
        assertThat(LongStream.rangeClosed(0, 6).map(n -> hofstadter(n).run().top()))
                .containsExactly(1L, 1L, 2L, 2L, 3L, 3L, 4L);
    }

    @Test
    void answerIs42() {
        // snippet stack-answer
        var answer = Program.of(s -> s.def(group -> {
            var inc = group.fun11(INT, INT);
            var arg = group.fun01(INT);
            inc.is(s.seq(s.push(1), s.add()));
            arg.is(s.seq(s.push(5), s.call(inc)));
            return s.seq(s.call(arg), s.call(inc), s.call(arg), s.mul());
        }));

        assertThat(answer.run()).hasToString("Push 42 Bot");
        assertThat(answer).hasToString("""
                def \\(f0, f1) =
                  (Fun11 (push 1 :. add)
                  ,Fun01 (push 5 :. call11 f0))
                In call01 f1 :. call11 f0 :. call01 f1 :. mul""");
        // end snippet
    }

    @Test
    void aRecursiveDefinitionIsPrintedOnce() {
        assertThat(facAcc(4)).hasToString("""
                def \\f0 =
                  Fun21 (If (copy1 :. push 0 :. equ) (trim1) (copy1 :. mul :. copy1 :. push 1 :. sub :. trim2 :. call21 f0))
                In def \\f1 =
                  Fun11 (push 1 :. call21 f0)
                In push 4 :. call11 f1""");
    }

    @Test
    void theOtherInstructions() {
        var program = Program.of(s -> s.seq(
                s.seq(s.push(1), s.neg(), s.push(2), s.swap(), s.noOp()),
                s.seq(s.copy1(), s.copy1(), s.leq(), s.cond(s.push(true), s.push(false))),
                s.seq(s.push(-7), s.copy(under(under(under(top())))))));

        assertThat(program.run()).hasToString("Push 2 (Push -7 (Push False (Push -1 (Push 2 Bot))))");
        assertThat(program)
                .hasToString("push 1 :. neg :. push 2 :. swap :. no_op :. copy1 :. copy1 :. leq"
                        + " :. cond (push True) (push False) :. push -7 :. copy3");
        assertThat(Program.of(s -> s.seq(s.push(5), facWhile(s))).toString())
                .contains("While (push 1 :. copy2 :. equ :. not) (copy1 :. mul");
    }

    @Test
    void aFunctionLeavesTheRestOfTheStackAlone() {
        var program = Program.of(s -> s.def(group -> {
            var drop = group.fun10(INT);
            var negateIf = group.fun21(BOOL, INT, INT);
            drop.is(s.pop());
            negateIf.is(s.cond(s.neg(), s.noOp()));
            return s.seq(s.push(1), s.call(drop), s.push(false), s.push(2), s.push(true), s.call(negateIf));
        }));

        assertThat(program.run()).hasToString("Push -2 (Push False Bot)");
        assertThat(program.toString()).contains("(Fun10 (pop)", "call10 f0");
    }

    @Test
    void aGroupMayHaveAnySize() {
        int size = 1000;
        var remainder = Program.of(s -> s.def(group -> {
            var ring = Stream.generate(() -> group.fun11(INT, INT)).limit(size).toList();
            for (int i = 0; i < size; i++) {
                var next = ring.get((i + 1) % size);
                ring.get(i).is(s.if_(isZero(s), s.seq(s.pop(), s.push(i)), s.seq(s.push(1), s.sub(), s.call(next))));
            }
            return s.seq(s.push(12_345), s.call(ring.getFirst()));
        }));

        assertThat(remainder.run().top()).isEqualTo(345);
        assertThat(remainder.toString().lines()).hasSize(size + 2);
    }

    @Test
    void whileRunsTenMillionRoundsInConstantStack() {
        var program = Program.of(s ->
                s.seq(s.push(0), s.while_(s.seq(s.copy0(), s.push(9_999_999), s.leq()), s.seq(s.push(1), s.add()))));

        assertThat(withOnePendingCall(program).top()).isEqualTo(10_000_000);
    }

    @Test
    void aTailCallDoesNotWait() {
        assertThat(withOnePendingCall(evenDef(200_000)).top()).isTrue();
    }

    @Test
    void otherCallsWaitUpToTheLimit() {
        assertThat(facDef(100_000).run().top()).isZero();
        assertThatThrownBy(() -> facDef(-1).run(Limits.DEFAULT.withMaxCalls(1000)))
                .isInstanceOf(SymanticsException.class)
                .hasMessageContaining("call limit of 1,000");
    }

    @Test
    void whatEachCallLeavesWaitingHasABoundToo() {
        var runaway = Program.of(s -> s.def(group -> {
            var f = group.fun11(INT, INT);
            var body = s.<Long, Long, Bot>call(f);
            for (int i = 0; i < 500; i++) {
                body = s.seq(body, s.neg());
            }
            f.is(body);
            return s.seq(s.push(0), s.call(f));
        }));

        assertThatThrownBy(() -> runaway.run(Limits.DEFAULT.withMaxCalls(10_000)))
                .hasMessage("the stack and the code that waits are larger than the limit of 2,030,000 entries");
    }

    @Test
    void aChainOf100000Instructions() {
        var program = Program.of(s -> {
            var code = s.<Bot>push(1);
            for (int i = 0; i <= 100_000; i++) {
                code = s.seq(code, s.neg());
            }
            return code;
        });

        assertThat(program.run().top()).isEqualTo(-1);
        assertThat(program).hasToString("push 1" + " :. neg".repeat(100_001));
    }

    @Test
    void theStepLimitEndsAnEndlessRun() {
        var spin = Program.of(s -> s.def(group -> {
            var f = group.fun01(INT);
            f.is(s.call(f));
            return s.call(f);
        }));
        Limits limits = Limits.DEFAULT.withMaxSteps(3);

        assertThat(Program.of(s -> s.seq(s.push(1), s.push(2), s.add()))
                        .run(limits)
                        .top())
                .isEqualTo(3);
        assertThatThrownBy(() -> spin.run(limits)).hasMessageContaining("step limit of 3");
        assertThatThrownBy(() -> forever().run(limits)).hasMessageContaining("step limit of 3");
    }

    @Test
    void anInterruptEndsAnEndlessRun() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> forever().run()).hasMessageContaining("interrupted");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void aFunctionNeedsExactlyOneBody() {
        var none = Program.of(s -> s.def(group -> {
            group.fun01(INT).is(s.push(1));
            group.fun11(INT, BOOL);
            return s.noOp();
        }));
        var two = Program.of(s -> s.def(group -> {
            var f = group.fun01(INT);
            f.is(s.push(1));
            f.is(s.push(2));
            return s.call(f);
        }));

        assertThatThrownBy(none::run).hasMessageStartingWith("function 2 of its group (Int -> Bool) has no body");
        assertThatThrownBy(two::toString).hasMessage("function 1 of its group (-> Int) has two bodies");
    }

    private static Program<Bot> forever() {
        return Program.of(s -> s.while_(s.push(true), s.noOp()));
    }

    private static <T> T withOnePendingCall(Program<T> program) {
        return program.run(Limits.DEFAULT.withMaxCalls(1));
    }
}
