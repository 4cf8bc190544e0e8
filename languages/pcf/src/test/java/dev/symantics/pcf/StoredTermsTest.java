package dev.symantics.pcf;

import static dev.symantics.base.ExpSymLang.EXP_SYM;
import static dev.symantics.pcf.Paper.TF1;
import static dev.symantics.pcf.Paper.TFM1;
import static dev.symantics.pcf.Paper.TPOW72;
import static dev.symantics.pcf.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.duplicate.Duplicate;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Text;
import dev.symantics.serialize.ToTree;
import dev.symantics.serialize.Tree;
import dev.symantics.type.Type;
import dev.symantics.view.View;
import io.vavr.control.Either;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class StoredTermsTest {
    private static final String TF1_TREE = "Node \"Add\" [Node \"Lit\" [Leaf \"8\"], Node \"Neg\" [Node \"Add\" ["
            + "Node \"Lit\" [Leaf \"1\"], Node \"Lit\" [Leaf \"2\"]]]]";

    /** The paper's {@code thrice}: one run of a term gives its value, its view and its tree. */
    private static List<Object> thrice(Term<?, Long> term) {
        Eval eval = new Eval();
        return term.interpret(
                new Duplicate<>(eval, new Duplicate<>(new View(), new ToTree())),
                all -> List.of(
                        eval.value(Duplicate.first(all)),
                        View.text(Duplicate.first(Duplicate.second(all))),
                        ToTree.tree(Duplicate.second(Duplicate.second(all))).toString()));
    }

    @Test
    void thriceRunsOnADeserializedTerm() {
        assertThat(Tree.write(TF1)).isEqualTo(TF1_TREE);
        assertThat(thrice(Tree.read(TF1_TREE, EXP_SYM, Type.INT).get()))
                .containsExactly(5L, "(8 + (-(1 + 2)))", TF1_TREE);
    }

    @Test
    void theOldThriceRunsOnNewForms() {
        assertThat(thrice(Tree.read(Tree.write(TFM1), PCF, Type.INT).get()))
                .containsExactly(5L, "(7 + (-(1 * 2)))", Tree.write(TFM1));
        assertThat(thrice(Json.read(Json.write(TPOW72), PCF, Type.INT).get()))
                .containsExactly(128L, View.show(TPOW72), Tree.write(TPOW72));
    }

    @Test
    void aTermOpensInARicherLanguageButNotInAPoorerOne() {
        assertThat(Eval.run(Json.read(Json.write(TF1), PCF, Type.INT).get())).isEqualTo(5);
        assertThat(Json.read(Json.write(TFM1), EXP_SYM).getLeft())
                .hasToString("1:54: the language ExpSym has no form 'mul'; the nearest is 'lit' (at $.term[2][1])");
        assertThat(List.of("2 * 3", "true", "\\x -> x", "let x = 1 in x"))
                .extracting(text -> Text.read(text, EXP_SYM).getLeft().kind())
                .containsOnly(ProblemKind.UNKNOWN_FORM);
    }

    @Test
    void aTermIsWrittenAndReadAtAType() {
        // snippet formats-round-trip
        Term<Pcf<?>, Function<Long, Long>> square = PCF.term(s -> s.lam(x -> s.mul(x, x)));

        String json = Json.write(square);
        Either<Problem, Term<Pcf<?>, Function<Long, Long>>> back =
                Json.read(json, PCF, Type.function(Type.INT, Type.INT));
        // end snippet

        assertThat(json).isEqualTo("""
                {"symantics": 1, "term": ["lam", "x0", ["mul", ["var", "x0"], ["var", "x0"]]]}""");
        assertThat(Eval.run(back.get()).apply(7L)).isEqualTo(49);
        Problem problem = Json.read(json, PCF, Type.BOOL).getLeft();
        assertThat(problem.expected()).contains("Bool");
        assertThat(problem.found()).contains("Int -> Int");
        assertThat(problem.path()).contains("$.term");
    }

    @Test
    void eachUseOfADefinitionHasATypeAndVariablesOfItsOwn() {
        Map<String, Term<Pcf<?>, ?>> definitions = Map.of(
                "first", Text.read("\\a b -> a", PCF).get(),
                "add", Text.read("40", PCF).get());
        Function<String, Either<Problem, Term<Pcf<?>, ?>>> read =
                text -> Text.read(Source.of(text), PCF, definitions, Limits.DEFAULT.withMaxForms(30));

        assertThat(Eval.run(read.apply("let n = 2 in if first true n then first add false + n else 0")
                        .get()))
                .isEqualTo(42L);
        assertThat(read.apply("\\first -> first").get()).hasToString("(\\x0 -> x0)");
        assertThat(read.apply("1 + first").getLeft()).hasToString("1:5: expected Int, found a -> b -> a");
        assertThat(read.apply("first ".repeat(9)).getLeft().message()).contains("size limit of 30");
    }

    @Test
    void theWordsOfALanguageAreListed() {
        assertThat(Text.words(PCF))
                .isSorted()
                .doesNotHaveDuplicates()
                .contains("Int", "add", "else", "fix", "let", "true")
                .doesNotContain("+", "->");
    }
}
