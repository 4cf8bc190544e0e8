package example.instructions;

import static dev.symantics.stack.Bot.BOT;
import static dev.symantics.stack.Segment.more;
import static dev.symantics.stack.Segment.none;
import static dev.symantics.stack.Segment.one;
import static dev.symantics.stack.Segment.three;
import static dev.symantics.stack.Segment.two;
import static dev.symantics.type.Type.BOOL;
import static dev.symantics.type.Type.INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Kind2;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.stack.Bot;
import dev.symantics.stack.OpenStackSym;
import dev.symantics.stack.Program;
import dev.symantics.stack.Push;
import dev.symantics.stack.StackType;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Instructions, value types and kinds of function that another module adds. */
class OwnInstructionsTest {
    // snippet stack-own-instructions
    static <R, S> Kind2<R, Push<Long, Push<Long, S>>, Push<Long, S>> div(OpenStackSym<R> s) {
        return s.binary("div", (a, b) -> a / b);
    }

    static <R, S> Kind2<R, Push<Double, Push<Double, S>>, Push<Double, S>> add(OpenStackSym<R> s) {
        return s.binary("add", Double::sum);
    }
    // end snippet

    @Test
    void aNewInstructionAndANewTypeRunAndPrint() {
        // snippet stack-open
        var quotient = Program.open(s -> s.seq(s.push(84), s.push(2), div(s)));
        var sum = Program.open(s -> s.seq(s.push(1.5), s.push(2.25), add(s)));

        assertThat(quotient).hasToString("push 84 :. push 2 :. div");
        assertThat(quotient.run().top()).isEqualTo(42);
        assertThat(sum).hasToString("push 1.5 :. push 2.25 :. add");
        assertThat(sum.run().top()).isEqualTo(3.75);
        // end snippet
    }

    @Test
    void theOldInstructionsTakeTheNewValues() {
        var program = Program.open(s -> s.def(group -> {
            var length = group.fun11(Type.of(String.class), INT);
            length.is(s.unary("length", text -> (long) text.length()));
            return s.seq(s.push("four"), s.copy0(), s.call(length), s.swap(), s.push("four"), s.equ());
        }));

        assertThat(program.run()).hasToString("Push True (Push 4 Bot)");
    }

    static <R, S> Kind2<R, Push<Long, Push<Long, S>>, Push<Long, Push<Long, S>>> divMod(
            OpenStackSym<R> s, List<Object> seen) {
        return s.instruction("divmod", two(), two(), (Push<Long, Push<Long, Bot>> operands) -> {
            seen.add(operands);
            long a = operands.rest().top();
            return new Push<>(a % operands.top(), new Push<>(a / operands.top(), BOT));
        });
    }

    @Test
    void anInstructionNeverSeesTheRestOfTheStack() {
        List<Object> seen = new ArrayList<>();
        var program = Program.open(s -> s.def(group -> {
            var inside = group.fun(StackType.of(INT, INT), StackType.of(INT, INT));
            inside.is(divMod(s, seen));
            return s.seq(s.push("secret"), s.push(47), s.push(10), divMod(s, seen), s.call(inside, two(), two()));
        }));

        assertThat(program.run()).hasToString("Push 4 (Push 0 (Push secret Bot))");
        assertThat(seen).map(Object::toString).containsExactly("Push 10 (Push 47 Bot)", "Push 7 (Push 4 Bot)");
    }

    @Test
    void aSwapOfTwoAndTwo() {
        // snippet stack-swap
        var program = Program.open(s -> s.def(group -> {
            var swap = group.fun(StackType.of(INT, BOOL), StackType.of(BOOL, INT));
            swap.is(s.swap());
            return s.seq(s.push(7), s.push(true), s.push(1), s.call(swap, two(), two()));
        }));

        assertThat(program.run()).hasToString("Push True (Push 1 (Push 7 Bot))");
        assertThat(program).hasToString("""
                def \\f0 =
                  Fun22 (swap)
                In push 7 :. push True :. push 1 :. call22 f0""");
        // end snippet
    }

    @Test
    void functionsOfAllKindsShareAGroupAndRunOnDifferentStacks() {
        var program = Program.open(s -> s.def(group -> {
            var nothing = group.fun(StackType.EMPTY, StackType.EMPTY);
            var ones = group.fun(StackType.EMPTY, StackType.of(INT, INT, INT));
            var sum = group.fun(StackType.of(INT, INT, INT).push(INT), StackType.of(INT));
            var unit = group.fun01(INT);
            nothing.is(s.noOp());
            unit.is(s.seq(s.push(1), s.call(nothing, none(), none())));
            ones.is(s.seq(s.call(unit), s.call(unit), s.call(unit)));
            sum.is(s.seq(s.add(), s.add(), s.add()));
            return s.seq(
                    s.call(ones, none(), three()), s.call(ones, none(), three()), s.call(sum, more(three()), one()));
        }));

        assertThat(program.run()).hasToString("Push 4 (Push 1 (Push 1 Bot))");
        assertThat(program.toString()).contains("(Fun00 (no_op)", ",Fun01 (push 1 :. call00 f0)", "call41 f2");
    }

    @Test
    void anInstructionThatThrowsOrGivesNullIsAProblem() {
        assertThat(problemOf(Program.open(s -> s.seq(s.push(1), s.push(0), div(s)))))
                .isEqualTo(Problem.of(
                        ProblemKind.FAILURE, "the instruction 'div' failed: ArithmeticException '/ by zero'"));
        assertThat(problemOf(Program.open(s -> s.seq(s.push("no.such"), s.unary("get", System::getProperty)))))
                .hasToString("the instruction 'get' failed: its meaning gave null");
    }

    @Test
    void anInstructionMayChargeForItsWork() {
        var program = Program.open(s -> s.seq(s.push(1000), s.unary("spaces", n -> {
            Limits.charge(n);
            return " ".repeat(n.intValue());
        })));

        assertThat(program.run(Limits.DEFAULT.withMaxSteps(1002)).top()).hasSize(1000);
        assertThatThrownBy(() -> program.run(Limits.DEFAULT.withMaxSteps(1001))).hasMessageContaining("step limit");
    }

    @Test
    void anInstructionRunsOnTheCallersThreadAtAnyDepth() {
        Object lock = new Object();
        var program = Program.open(s -> s.def(group -> {
            var count = group.fun11(INT, INT);
            count.is(s.if_(
                    s.seq(s.copy0(), s.push(0), s.equ()),
                    s.noOp(),
                    s.seq(
                            s.push(1),
                            s.sub(),
                            s.call(count),
                            s.unary("ifLocked", n -> Thread.holdsLock(lock) ? n + 1 : n))));
            return s.seq(s.push(200_000), s.call(count));
        }));

        synchronized (lock) {
            assertThat(program.run().top()).isEqualTo(200_000);
        }
    }

    private static Problem problemOf(Program<?> program) {
        return SymanticsException.catching(program::run).getLeft();
    }
}
