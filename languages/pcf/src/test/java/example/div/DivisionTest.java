package example.div;

import static dev.symantics.pcf.PcfLang.PCF;
import static example.div.CalcLang.CALC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Text;
import dev.symantics.serialize.Tree;
import dev.symantics.type.Type;
import dev.symantics.view.View;
import org.junit.jupiter.api.Test;

/** A new form, written against the public API alone, needs no reader or writer of its own. */
class DivisionTest {
    private final Term<Calc<?>, Long> term = CALC.term(s -> s.div(s.lit(84), s.lit(2)));

    @Test
    void evaluatesViewsAndParses() {
        assertThat(Eval.run(term)).isEqualTo(42);
        assertThat(View.show(term)).isEqualTo("(84 / 2)");
        assertThat(Text.read("1 + 84 / 2 * div(6, 3)", CALC).get()).hasToString("(1 + ((84 / 2) * (6 / 3)))");
    }

    @Test
    void roundTrips() {
        assertThat(Json.write(term)).isEqualTo("{\"symantics\": 1, \"term\": [\"div\", [\"lit\", 84], [\"lit\", 2]]}");
        assertThat(Eval.run(Json.read(Json.write(term), CALC, Type.INT).get())).isEqualTo(42);
        assertThat(Eval.run(Tree.read(Tree.write(term), CALC, Type.INT).get())).isEqualTo(42);
        assertThat(Eval.run(Text.read(View.show(term), CALC, Type.INT).get())).isEqualTo(42);
    }

    @Test
    void isRefusedByALanguageWithoutIt() {
        assertThat(Json.read(Json.write(term), PCF).getLeft().message()).contains("no form 'div'");
    }
}
