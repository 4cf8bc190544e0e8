package example.staging;

import static dev.symantics.staging.Code.add;
import static dev.symantics.staging.Code.app;
import static dev.symantics.staging.Code.code;
import static dev.symantics.staging.Code.fix;
import static dev.symantics.staging.Code.if_;
import static dev.symantics.staging.Code.lam;
import static dev.symantics.staging.Code.leq;
import static dev.symantics.staging.Code.let;
import static dev.symantics.staging.Code.lit;
import static dev.symantics.staging.Code.persist;
import static example.staging.PcfLang.PCF;
import static example.staging.Programs.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Term;
import dev.symantics.mul.MulSym;
import dev.symantics.mul.MulSymForms;
import dev.symantics.serialize.Text;
import dev.symantics.staging.Code;
import dev.symantics.staging.Stage;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodeTest {
    // snippet staging-power
    static final MulSym<Stage> MUL = MulSymForms.instance(new Stage());

    static Code<Long> power(int n, Code<Long> x) {
        return n == 0 ? lit(1) : code(MUL.mul(x, power(n - 1, x)));
    }
    // end snippet

    @Test
    void aPersistedValueThatDoesNotFitIsRefusedAtOnce() {
        Code<String> text = Code.persist("text");

        assertThatThrownBy(() -> text.compile(LongSupplier.class)).hasMessage("expected Int, found a persisted String");
        assertThatThrownBy(() -> text.compile(LongUnaryOperator.class)).hasMessageContaining("persisted String");
        assertThat(text.<Supplier<String>>compile(Supplier.class).get()).isEqualTo("text");
        assertThat(Code.persist(7L).compile(LongSupplier.class).getAsLong()).isEqualTo(7);
    }

    @Test
    void theStagedPowerFunctionLeavesOnlyItsMultiplications() {
        // snippet staging-cube
        Code<Function<Long, Long>> cube = lam(x -> power(3, x));

        assertThat(app(cube, lit(2)).run()).isEqualTo(8);
        assertThat(cube.compile(LongUnaryOperator.class).applyAsLong(5)).isEqualTo(125);
        // end snippet
        assertThat(cube.listing().lines().map(String::strip))
                .containsSequence("LLOAD 0", "LLOAD 0", "LLOAD 0", "LDC 1L", "LMUL", "LMUL", "LMUL", "LRETURN");
    }

    @Test
    void anUntypedTermIsCheckedAndBecomesCodeWithNoTags() {
        String text = "\\a -> \\b -> let c = a * b in if c <= 100 && !(a == b) then c else -1";
        Term<Pcf<?>, Function<Long, Function<Long, Long>>> typed = Text.read(
                        text, PCF, Type.function(Type.INT, Type.function(Type.INT, Type.INT)))
                .get();

        Code<Function<Long, Function<Long, Long>>> code = Code.of(typed);

        assertThat(app(app(code, lit(6)), lit(7)).run()).isEqualTo(42);
        assertThat(code.listing()).contains("(JJ)J", "LMUL").doesNotContain("CHECKCAST", "INSTANCEOF", "valueOf");
    }

    @Test
    void aPersistedValueIsTheVeryObject() {
        List<String> list = new ArrayList<>();
        AtomicLong calls = new AtomicLong();
        Code<Function<Long, Long>> counted = persist(calls::addAndGet);

        assertThat(let(persist(list), x -> x).run()).isSameAs(list);
        assertThat(add(app(counted, persist(2L)), app(counted, lit(3))).run()).isEqualTo(7);
        assertThat(calls).hasValue(5);
        assertThat(if_(persist(false), Code.<Object>persist(1L), persist("text"))
                        .run())
                .isEqualTo("text");
    }

    @Test
    void codeMayRecurse() {
        Code<Function<Long, Long>> triangle =
                fix(self -> lam(n -> if_(leq(n, lit(0)), n, add(n, app(self, add(n, lit(-1)))))));

        assertThat(app(triangle, lit(100)).run()).isEqualTo(5050);
        assertThat(problem(() -> triangle.compile(LongPredicate.class)).kind()).isEqualTo(ProblemKind.TYPE);
    }

    @Test
    void oneFunctionMayBeSplicedIntoItsOwnArgument() {
        Code<Function<Long, Function<Long, Long>>> digits = lam(a -> lam(b -> add(code(MUL.mul(a, lit(10))), b)));

        assertThat(app(app(digits, lit(1)), app(app(digits, lit(0)), lit(2))).run())
                .isEqualTo(12);
    }

    @Test
    void aVariableOutsideItsBinderIsRefused() {
        List<Code<Long>> escaped = new ArrayList<>();
        Code<Function<Long, Function<Long, Long>>> function = lam(x -> {
            escaped.add(x);
            return lam(y -> y);
        });
        Problem refusal = Problem.of(ProblemKind.UNBOUND_VARIABLE, "a code variable is used outside its binder");

        assertThat(problem(escaped.getFirst()::run)).isEqualTo(refusal);
        assertThat(problem(app(app(function, lit(1)), escaped.getFirst())::run)).isEqualTo(refusal);
    }

    @Test
    void codeThatDoublesAtEachSpliceIsHeldToTheSizeLimit() {
        Limits limits = Limits.DEFAULT.withMaxForms(10_000);
        Code<Long> huge =
                Stream.iterate(lit(1), x -> add(x, x)).skip(60).findFirst().orElseThrow();

        assertThat(problem(() -> huge.run(limits))).isEqualTo(limits.tooManyForms());
    }
}
