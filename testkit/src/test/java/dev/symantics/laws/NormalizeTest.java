package dev.symantics.laws;

import static dev.symantics.pcf.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.base.LamSymForms;
import dev.symantics.eval.Eval;
import dev.symantics.form.Form;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.internal.tree.Typing;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Text;
import dev.symantics.tdpe.Normalize;
import dev.symantics.testkit.Generator;
import dev.symantics.type.Type;
import io.vavr.control.Either;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 300)
class NormalizeTest {
    private static final Generator<Pcf<?>> TERMS = Generator.of(PCF);
    private static final Limits STEPS = Limits.DEFAULT.withMaxSteps(2_000);

    @Provide
    Arbitrary<Term<Pcf<?>, ?>> terms() {
        return TERMS.terms();
    }

    @Property(seed = "1")
    void theValueIsKept(@ForAll("terms") Term<Pcf<?>, ?> term) {
        Either<Problem, List<Object>> expected = SymanticsException.catching(() -> observe(term, STEPS));
        Assume.that(expected.isRight());

        assertThat(observe(Normalize.apply(term), Limits.DEFAULT.withMaxSteps(10_000_000)))
                .isEqualTo(expected.get());
    }

    @Property(seed = "2")
    void theResultChecksAtTheTermsType(@ForAll("terms") Term<Pcf<?>, ?> term) {
        Term<Pcf<?>, ?> normal = Normalize.apply(term);

        assertThat(normal.type()).isEqualTo(term.type());
        assertThat(Text.read(normal.toString(), PCF, term.type()).isRight()).isTrue();
    }

    @Property(seed = "3")
    void theResultIsBetaNormalAndEtaLong(@ForAll("terms") Term<Pcf<?>, ?> term) {
        assertThat(isNormal(Normalize.apply(term))).isTrue();
    }

    @Test
    void theGrammarRefusesRedexesAndShortFunctions() {
        assertThat(isNormal(Text.read("1 + (\\x -> x) 2", PCF).get())).isFalse();
        assertThat(isNormal(Text.read("\\(f : Int -> Int) -> f", PCF).get())).isFalse();
    }

    @Property(seed = "4")
    void itIsIdempotent(@ForAll("terms") Term<Pcf<?>, ?> term) {
        Term<Pcf<?>, ?> normal = Normalize.apply(term);

        assertThat(Json.write(Normalize.apply(normal))).isEqualTo(Json.write(normal));
    }

    /** The base values that a term gives on a few choices of all its arguments. */
    private static List<Object> observe(Term<Pcf<?>, ?> term, Limits limits) {
        Object value = Eval.run(term, limits);
        return LongStream.range(0, 3)
                .mapToObj(seed -> saturate(value, term.type(), seed))
                .toList();
    }

    @SuppressWarnings("unchecked") // the value has the type
    private static Object saturate(Object value, Type<?> type, long seed) {
        if (!type.isFunction()) {
            return value;
        }
        Object argument =
                Eval.run(TERMS.without("fix").withSize(8).term(type.arguments().getFirst(), seed));
        return saturate(
                ((Function<Object, ?>) value).apply(argument), type.arguments().getLast(), 3 * seed + 3);
    }

    private static boolean isNormal(Term<Pcf<?>, ?> term) {
        Node tree = ClosedTerm.of(term).tree();
        return new Grammar(Typing.of(tree, term.type())).isNormal(tree);
    }

    /** A normal term is a {@code lam} with a normal body, or else is neutral and no function. */
    private record Grammar(Typing typing) {
        boolean isNormal(Operand operand) {
            return switch (operand) {
                case Operand.Literal ignored -> true;
                case Operand.Many many -> many.nodes().stream().allMatch(this::isNormal);
                case Operand.Binder binder -> isNormal(binder.body());
                case Node.Call call
                when call.form().equals(LamSymForms.LAM) ->
                    isNormal(call.operands().getFirst());
                case Node node -> !typing.typeOf(node).isFunction() && isNeutral(node);
            };
        }

        /** A variable, or any form but {@code lam} with normal parts, applied to normal terms. */
        boolean isNeutral(Operand operand) {
            if (!(operand instanceof Node.Call(Form form, List<Operand> parts, int ignored))) {
                return true;
            }
            return form.equals(LamSymForms.APP)
                    ? isNeutral(parts.getFirst()) && isNormal(parts.getLast())
                    : !form.equals(LamSymForms.LAM) && parts.stream().allMatch(this::isNormal);
        }
    }
}
