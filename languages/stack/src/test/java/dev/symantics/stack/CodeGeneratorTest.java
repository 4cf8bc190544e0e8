package dev.symantics.stack;

import static dev.symantics.stack.Bot.BOT;
import static dev.symantics.stack.ExpressionsLang.EXPRESSIONS;
import static dev.symantics.type.Type.INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Kind;
import dev.symantics.SymanticsException;
import dev.symantics.eval.Eval;
import io.vavr.collection.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CodeGeneratorTest {
    private static <R> Kind<R, Long> e42(Expressions<R> s) {
        return s.mul(s.sub(s.add(s.lit(6), s.lit(5)), s.lit(4)), s.mul(s.lit(3), s.lit(2)));
    }

    @Test
    void e42WithItsCode() {
        var code = Program.compile(EXPRESSIONS.term(CodeGeneratorTest::e42));

        assertThat(code).hasToString("push 6 :. push 5 :. add :. push 4 :. sub :. push 3 :. push 2 :. mul :. mul");
        assertThat(code.run()).hasToString("Push 42 Bot");
    }

    @Test
    void c42Is7() {
        var c42 = EXPRESSIONS.term(s -> s.if_(s.eq(e42(s), s.lit(42)), s.lit(7), s.lit(-1)));

        assertThat(Program.compile(c42).run()).hasToString("Push 7 Bot");
    }

    @Test
    void aVariableIsCopiedFromItsDepth() {
        // snippet stack-compile
        var term = EXPRESSIONS.term(s -> s.let(s.lit(6), x -> s.mul(x, s.add(s.lit(1), x))));
        var code = Program.compile(term);

        assertThat(code).hasToString("push 6 :. copy0 :. push 1 :. copy2 :. add :. mul :. trim1");
        assertThat(code.run().top()).isEqualTo(42);
        // end snippet
    }

    @Test
    void otherFormsAreRefusedAtOnce() {
        assertThatThrownBy(() -> Program.compile(EXPRESSIONS.term(s -> s.fix(INT, x -> x))))
                .isInstanceOf(SymanticsException.class)
                .hasMessage("there is no stack code for the form 'fix'");
        assertThatThrownBy(() -> Program.compile(EXPRESSIONS.term(s -> s.lam(INT, x -> x))))
                .hasMessageContaining("no stack code for a function");
        assertThatThrownBy(() ->
                        Program.compile(EXPRESSIONS.term(s -> s.let(s.lam(INT, x -> x), f -> s.app(f, s.lit(1))))))
                .hasMessageContaining("no stack code for a function");
    }

    @Test
    void aChainOf100000Lets() {
        var term = EXPRESSIONS.term(s -> lets(s, s.lit(0), 100_000));

        assertThat(Program.compile(term).run()).isEqualTo(new Push<>(100_000L, BOT));
    }

    private static <R> Kind<R, Long> lets(Expressions<R> s, Kind<R, Long> last, int count) {
        return count == 0 ? last : s.let(s.add(last, s.lit(1)), x -> lets(s, x, count - 1));
    }

    @Property(seed = "1", tries = 500)
    void generatedCodeAgreesWithTheEvaluator(@ForAll long seed) {
        var number = EXPRESSIONS.term(s -> new Draw<>(s, 6, List.empty(), List.empty()).number(seed));
        var truth = EXPRESSIONS.term(s -> new Draw<>(s, 4, List.empty(), List.empty()).truth(seed));

        assertThat(Program.compile(number).run()).as("%s", number).isEqualTo(new Push<>(Eval.run(number), BOT));
        assertThat(Program.compile(truth).run()).as("%s", truth).isEqualTo(new Push<>(Eval.run(truth), BOT));
    }

    /** Random terms. Each part has a seed of its own, so a binder's body is the same each time it is called. */
    private record Draw<R>(Expressions<R> s, int depth, List<Kind<R, Long>> numbers, List<Kind<R, Boolean>> truths) {
        Kind<R, Long> number(long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            long a = random.nextLong();
            long b = random.nextLong();
            Draw<R> part = new Draw<>(s, depth - 1, numbers, truths);
            return switch (depth == 0 ? 0 : random.nextInt(8)) {
                case 0 -> pick(random, numbers.prepend(s.lit(random.nextInt(5) == 0 ? a : a % 3)));
                case 1 -> s.neg(part.number(a));
                case 2 -> s.add(part.number(a), part.number(b));
                case 3 -> s.sub(part.number(a), part.number(b));
                case 4 -> s.mul(part.number(a), part.number(b));
                case 5 -> s.if_(part.truth(random.nextLong()), part.number(a), part.number(b));
                case 6 -> s.let(part.truth(a), p -> new Draw<>(s, depth - 1, numbers, truths.prepend(p)).number(b));
                default -> s.let(part.number(a), x -> new Draw<>(s, depth - 1, numbers.prepend(x), truths).number(b));
            };
        }

        Kind<R, Boolean> truth(long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            long a = random.nextLong();
            long b = random.nextLong();
            Draw<R> part = new Draw<>(s, depth - 1, numbers, truths);
            return switch (depth == 0 ? 0 : random.nextInt(10)) {
                case 0 -> pick(random, truths.prepend(s.bool(a < 0)));
                case 1 -> s.not(part.truth(a));
                case 2 -> s.and(part.truth(a), part.truth(b));
                case 3 -> s.or(part.truth(a), part.truth(b));
                case 4 -> s.leq(part.number(a), part.number(b));
                case 5 -> s.lt(part.number(a), part.number(b));
                case 6 -> s.geq(part.number(a), part.number(b));
                case 7 -> s.gt(part.number(a), part.number(b));
                case 8 -> s.eq(part.number(a), part.number(b));
                default -> s.neq(part.number(a), part.number(b));
            };
        }

        private static <T> T pick(SplittableRandom random, List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
