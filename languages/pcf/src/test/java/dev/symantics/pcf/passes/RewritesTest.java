package dev.symantics.pcf.passes;

import static dev.symantics.base.ExpSymLang.EXP_SYM;
import static dev.symantics.pcf.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Any;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.base.ExpSym;
import dev.symantics.eval.Eval;
import dev.symantics.mul.MulSym;
import dev.symantics.mul.MulSymForms;
import dev.symantics.mul.MultiplyOut;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Text;
import dev.symantics.transforms.Flatten;
import dev.symantics.transforms.PartialEval;
import dev.symantics.transforms.PushNeg;
import dev.symantics.transforms.Rewrite;
import dev.symantics.type.Type;
import dev.symantics.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;

class RewritesTest {
    private static final Term<ExpSym<?>, Long> TF1 = EXP_SYM.term(RewritesTest::tf1);

    private static Kind<Any, Long> tf1(ExpSym<Any> s) {
        return s.add(s.lit(8), s.neg(s.add(s.lit(1), s.lit(2))));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/passes/rewrites.txt", delimiter = ';')
    void aPassMakes(Pass pass, String source, String expected) {
        Term<Own<?>, ?> result = pass.apply(source);

        assertThat(result).hasToString(Pass.read(expected).toString());
        assertThat(Json.write(result)).isEqualTo(Json.write(Pass.read(expected)));
    }

    @Test
    void thePapersOutputs() {
        Term<ExpSym<?>, Long> negated = EXP_SYM.term(s -> s.neg(tf1(s)));
        Term<ExpSym<?>, Long> tf3 = EXP_SYM.term(s -> s.add(tf1(s), s.neg(s.neg(tf1(s)))));

        assertThat(PushNeg.apply(TF1)).hasToString("(8 + ((-1) + (-2)))");
        assertThat(Eval.run(PushNeg.apply(TF1))).isEqualTo(5);
        assertThat(PushNeg.apply(negated)).hasToString("((-8) + (1 + 2))");
        assertThat(Flatten.apply(PushNeg.apply(tf3))).hasToString("(8 + ((-1) + ((-2) + (8 + ((-1) + (-2))))))");
        assertThat(PushNeg.apply(PCF.term(s -> s.add(s.lit(7), s.neg(s.mul(s.lit(1), s.lit(2)))))))
                .hasToString("(7 + (1 * (-2)))");
    }

    @Test
    void passesChain() {
        // snippet passes-chain
        var term = Text.read("\\x -> -((x + 1) * 2) + (3 + 4)", PCF).get();

        assertThat(PushNeg.apply(term)).hasToString("(\\x0 -> (((x0 + 1) * (-2)) + (3 + 4)))");
        assertThat(MultiplyOut.apply(PartialEval.apply(term)))
                .hasToString("(\\x0 -> ((x0 * (-2)) + ((1 * (-2)) + 7)))");
        // end snippet
    }

    @Test
    void passesFuseAsInterpreters() {
        Term<ExpSym<?>, Long> term = EXP_SYM.term(s -> s.neg(s.add(s.add(s.lit(1), s.lit(2)), s.lit(3))));

        String shown = term.interpret(
                new PushNeg<>(new Flatten<>(new View())), both -> View.text(Flatten.alone(PushNeg.positive(both))));

        assertThat(shown).isEqualTo("((-1) + ((-2) + (-3)))");
    }

    @ParameterizedTest
    @EnumSource(names = {"PUSH_NEG", "FLATTEN", "MULTIPLY_OUT", "PARTIAL_EVAL"})
    void theResultHasTheTypeOfTheSource(Pass pass) {
        Term<Own<?>, ?> identity =
                Pass.read("\\x -> x").as(Type.function(Type.INT, Type.INT)).get();

        assertThat(pass.apply(identity, Limits.DEFAULT).type()).hasToString("Int -> Int");
        assertThat(pass.apply("\\x -> --x").type()).hasToString("Int -> Int");
    }

    @Test
    void aUsersPassOverridesSomeFormsAndPassesOnTheRest() {
        // snippet passes-own-use
        var term = Text.read("\\x -> if x + 0 < 0 then 0 + 0 else x * (0 + x)", PCF)
                .get();

        assertThat(new DropZero().applyTo(term)).hasToString("(\\x0 -> (if (x0 < 0) then 0 else (x0 * x0)))");
        // end snippet
        assertThat(new DropZero().applyTo(Pass.read("sum(0 + 3, \\i -> total(listOf([i + 0])))")))
                .hasToString(Pass.read("sum(3, \\i -> total(listOf([i])))").toString());
    }

    /** Turns {@code 2 * a} into a sum, naming {@code a} if it is work. */
    private static final class Doubling extends Rewrite implements MulSym<Rewrite> {
        record Two(Kind<Rewrite, Long> term) implements Known<Long> {}

        @Override
        public Kind<Rewrite, Long> lit(long n) {
            return n == 2 ? new Two(super.lit(n)) : super.lit(n);
        }

        @Override
        public Kind<Rewrite, Long> mul(Kind<Rewrite, Long> a, Kind<Rewrite, Long> b) {
            if (a instanceof Two) {
                return isValue(b) ? add(b, b) : let(b, x -> add(x, x));
            }
            return MulSymForms.instance(UNCHANGED).mul(a, b);
        }
    }

    @Test
    void aUsersPassTakesUpAnotherSyntax() {
        assertThat(new Doubling().applyTo(Pass.read("\\x -> 2 * x + 3 * x + 2 * ask(x)")))
                .hasToString(Pass.read("\\x -> x + x + 3 * x + (let a = ask(x) in a + a)")
                        .toString());
    }

    @Test
    void aPassThatNeedsAMissingFormSaysSo() {
        Rewrite naming = new Rewrite() {
            @Override
            public Kind<Rewrite, Long> neg(Kind<Rewrite, Long> a) {
                return let(a, super::neg);
            }
        };

        assertThatThrownBy(() -> naming.applyTo(TF1))
                .hasMessage("the result needs the form 'lam', which the language ExpSym lacks");
    }
}
