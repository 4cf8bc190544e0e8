package manual;

import static manual.ParametersTest_ShopLang.SHOP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Mixfix;
import dev.symantics.Syntax;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.form.Codec;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Text;
import dev.symantics.staging.Jvm;
import dev.symantics.type.Type;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ParametersTest {
    // snippet parameters
    record Sku(String code) {}

    @Syntax
    interface StockSym<R> {
        Codec<Sku> SKU = Codec.of(Sku.class, Sku::code, Sku::new);

        Kind<R, Long> stock(Sku sku);

        <A> Kind<R, List<A>> list(List<Kind<R, A>> items);

        <A> Kind<R, A> firstOr(Kind<R, List<A>> list, Kind<R, A> otherwise);

        @Mixfix("any #test of $list where $test")
        <A> Kind<R, Boolean> any(Kind<R, List<A>> list, Function<Kind<R, A>, Kind<R, Boolean>> test);

        final class Meaning {
            static long stock(Sku sku) {
                return sku.code().equals("tea") ? 3 : 0;
            }

            static <A> List<A> list(List<A> items) {
                return items;
            }

            static <A> A firstOr(List<A> list, Supplier<A> otherwise) {
                return list.isEmpty() ? otherwise.get() : list.getFirst();
            }

            static <A> boolean any(List<A> list, Function<A, Boolean> test) {
                return list.stream().anyMatch(test::apply);
            }
        }
    }
    // end snippet

    @Language
    interface Shop<R> extends Pcf<R>, StockSym<R> {}

    @Test
    void everyKindOfParameterIsReadRunAndStored() {
        // snippet parameters-use
        String rule = "any n of list([stock(\"tea\"), 1]) where n > firstOr(list([2]), fix y. y)";
        Term<Shop<?>, Boolean> term = Text.read(rule, SHOP, Type.BOOL).get();
        boolean holds = Eval.run(term); // true
        // end snippet
        assertThat(holds).isTrue();
        assertThat(Jvm.run(Json.read(Json.write(term), SHOP, Type.BOOL).get())).isTrue();
    }
}
