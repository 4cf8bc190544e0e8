package example.server;

import static example.server.Engine.read;
import static example.server.ServerLang.SERVER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Pure;
import dev.symantics.SymanticsException;
import dev.symantics.Syntax;
import dev.symantics.Term;
import dev.symantics.pcf.Pcf;
import dev.symantics.staging.Jvm;
import dev.symantics.type.Type;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** All engines have one outcome for what a host may hand them. */
class OddValuesTest {
    @Syntax
    interface BrokenSym<R> {
        Kind<R, Long> next(Kind<R, Long> n);

        final class Meaning {
            static {
                Long.parseLong("not configured");
            }

            private Meaning() {}

            @Pure
            static long next(long n) {
                return n + 1;
            }
        }
    }

    @Language
    interface Broken<R> extends Pcf<R>, BrokenSym<R> {}

    private static Problem problem(Supplier<?> work) {
        return SymanticsException.catching(work).getLeft();
    }

    private static Problem failure(String message) {
        return Problem.of(ProblemKind.FAILURE, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            overHoles(\\x -> x + 1)          | a function of the term was given null
            overHoles(\\x -> 1)              | a function of the term was given null
            overPairWithHole(\\x y -> x + y) | a function of the term was given null
            moody() 6 0                      | the form 'moody' failed: ArithmeticException '/ by zero'
            moody() 6 1                      | the form 'moody' failed: its meaning returned null
            """)
    void nullsAndFunctionsThatThrowAreFailures(String text, String message) {
        Term<?, ?> term = read(text);
        Problem uncounted = problem(Jvm.compile(term, LongSupplier.class)::getAsLong);

        assertThat(uncounted.kind()).isEqualTo(ProblemKind.FAILURE);
        assertThat(uncounted.message()).isEqualTo(message);
        assertThat(Engine.values())
                .extracting(engine -> engine.problem(term, Limits.DEFAULT))
                .containsOnly(uncounted);
    }

    @ParameterizedTest
    @EnumSource
    void nullFromJavaIsAFailure(Engine engine) {
        Function<Long, Long> constant = engine.run(SERVER.term(s -> s.lam(Type.INT, x -> s.lit(1))), Limits.DEFAULT);
        Function<Function<Long, Long>, Long> user =
                engine.run(SERVER.term(s -> s.lam(f -> s.app(f, s.lit(1)))), Limits.DEFAULT);

        assertThat(problem(() -> constant.apply(null))).isEqualTo(failure("a function of the term was given null"));
        assertThat(problem(() -> user.apply(x -> null)))
                .isEqualTo(failure("a Java function returned null to the term"));
    }

    @Test
    void aCompiledInterfaceRefusesNullToo() {
        for (Limits limits : List.of(Limits.DEFAULT, Limits.UNTRUSTED)) {
            Function<Long, Long> next = Jvm.compile(read("\\x -> x + 1"), Function.class, limits);

            assertThat(problem(() -> next.apply(null))).isEqualTo(failure("a function of the term was given null"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFunctionFromAGenericMeaningFailsAsThatMeaning(Engine engine) {
        Function<Function<Long, Long>, Long> user =
                engine.run(SERVER.term(s -> s.lam(f -> s.app(s.same(f), s.lit(0)))), Limits.DEFAULT);

        assertThat(problem(() -> user.apply(x -> 1 / x)))
                .isEqualTo(failure("the form 'same' failed: ArithmeticException '/ by zero'"));
        assertThat(engine.run("moody() 6 2 + same(\\x -> x) 1")).isEqualTo(4L);
    }

    @ParameterizedTest
    @EnumSource
    void aFailedInitializerIsTheSameFailureEachTime(Engine engine) {
        Term<?, Long> term = OddValuesTest_BrokenLang.BROKEN.term(s -> s.next(s.lit(1)));

        assertThat(engine.problem(term, Limits.DEFAULT))
                .isEqualTo(failure("the form 'next' failed: a static initializer threw an exception"));
    }

    @ParameterizedTest
    @EnumSource
    void aVariableInAnotherTermIsOutsideItsBinder(Engine engine) {
        Term<Server<?>, Function<Long, Long>> term =
                SERVER.term(s -> s.lam(x -> s.lit(engine.run(SERVER.term(u -> u.add(x, x)), Limits.DEFAULT))));

        assertThat(engine.problem(term, Limits.DEFAULT).kind()).isEqualTo(ProblemKind.UNBOUND_VARIABLE);
    }

    @ParameterizedTest
    @EnumSource
    void aClosureKeepsOnlyWhatItUses(Engine engine) {
        Term<Server<?>, Function<Object, Function<Long, Long>>> term = SERVER.term(s -> s.lam(big -> s.let(
                s.mul(s.lit(1), s.lit(2)),
                two -> s.fix(f -> s.lam(x -> s.if_(s.lt(x, s.lit(0)), s.app(f, s.neg(x)), s.mul(x, two)))))));
        List<Object> holder = new ArrayList<>(List.of(new Object()));
        WeakReference<?> big = new WeakReference<>(holder.getFirst());
        // A Java term hides the instances' operands from an evaluator that the user holds. A pass's result does not.
        Term<Server<?>, Function<Object, Function<Long, Long>>> run =
                engine == Engine.HELD ? SERVER.build(Limits.DEFAULT, term::interpret) : term;

        Function<Long, Long> closure = engine.run(run, Limits.DEFAULT).apply(holder.removeFirst());
        System.gc();

        assertThat(big.get()).isNull();
        assertThat(closure.apply(-21L)).isEqualTo(42);
    }
}
