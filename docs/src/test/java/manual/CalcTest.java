package manual;

import static dev.symantics.pcf.PcfLang.PCF;
import static manual.CalcLang.CALC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Terms;
import dev.symantics.serialize.Text;
import dev.symantics.serialize.Tree;
import dev.symantics.staging.Jvm;
import dev.symantics.transforms.PushNeg;
import dev.symantics.type.Type;
import dev.symantics.view.View;
import io.vavr.control.Either;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;

/** A user's form, through the public API alone. */
class CalcTest {
    @Test
    void everyInterpreterHandlesTheNewForm() {
        // snippet calc-use
        Term<Calc<?>, Long> term = CALC.term(s -> s.div(s.lit(84), s.lit(2)));
        long value = Eval.run(term); // 42
        String view = View.show(term); // (84 / 2)
        String json = Json.write(term); // {"symantics": 1, "term": ["div", ["lit", 84], ["lit", 2]]}
        Either<Problem, Term<Calc<?>, Long>> back = Json.read(json, CALC, Type.INT);
        LongUnaryOperator half = Jvm.compile(CALC.term(s -> s.lam(x -> s.div(x, s.lit(2)))), LongUnaryOperator.class);
        // end snippet
        assertThat(value).isEqualTo(42);
        assertThat(view).isEqualTo("(84 / 2)");
        assertThat(json).isEqualTo("{\"symantics\": 1, \"term\": [\"div\", [\"lit\", 84], [\"lit\", 2]]}");
        assertThat(Json.write(back.get())).isEqualTo(json);
        assertThat(half.applyAsLong(84)).isEqualTo(42);
        assertThat(Json.write(Text.read(view, CALC).get())).isEqualTo(json);
        assertThat(Json.write(Tree.read(Tree.write(term), CALC).get())).isEqualTo(json);
    }

    @Test
    void theFormIsParsedAtItsPrecedenceAndKeptByAPass() {
        Term<Calc<?>, Long> term =
                Text.read("-(2 + 84 / 2 / 3)", CALC, Type.INT).get();
        assertThat(View.show(PushNeg.apply(term))).isEqualTo("((-2) + (-((84 / 2) / 3)))");
        assertThat(Json.read(Json.write(term), PCF).getLeft().kind()).isEqualTo(ProblemKind.UNKNOWN_FORM);
    }

    @Test
    void aTermOfASmallerLanguageIsPartOfARicherOne() {
        // snippet calc-compose
        Term<Pcf<?>, Long> product = PCF.term(s -> s.let(s.lit(12), x -> s.mul(x, s.lit(7))));
        Term<Calc<?>, Long> whole = CALC.term(s -> s.div(CALC.interpret(product, s), s.lit(2)));
        Term<Calc<?>, Long> widened = CALC.include(product);
        // end snippet
        assertThat(Eval.run(whole)).isEqualTo(42);
        assertThat(widened.language()).isSameAs(CALC);
        assertThat(Eval.run(Json.read(Json.write(product), CALC, Type.INT).get()))
                .isEqualTo(84);
    }

    @Test
    void aTermOfUnknownTypeIsAskedAndCast() {
        // snippet calc-dynamic
        Term<Calc<?>, ?> unknown = Text.read("\\x -> x", CALC).get();
        String type = unknown.type().toString(); // a -> a
        long same =
                Eval.run(unknown.as(Type.function(Type.INT, Type.INT)).get()).apply(42L); // 42
        String refusal = unknown.as(Type.INT).getLeft().message(); // expected Int, found a -> a
        // end snippet
        assertThat(type).isEqualTo("a -> a");
        assertThat(same).isEqualTo(42);
        assertThat(refusal).isEqualTo("expected Int, found a -> a");
    }

    @Test
    void limitsAreGivenToEachStep() {
        // snippet limits
        Limits limits = Limits.DEFAULT.withMaxInput(10_000).withMaxForms(1_000).withMaxSteps(100_000);
        Either<Problem, Long> result = Terms.read(Source.of("1 + fix y. y"), CALC, Type.INT, limits)
                .flatMap(term -> SymanticsException.catching(() -> Eval.run(term, limits)));
        // end snippet
        assertThat(result.getLeft().message()).isEqualTo("the run is longer than the step limit of 100,000 steps");
    }
}
