package manual;

import static manual.DataTest_BillingLang.BILLING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Language;
import dev.symantics.Term;
import dev.symantics.decimal.DecimalSym;
import dev.symantics.eval.Eval;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.Text;
import dev.symantics.time.DateSym;
import dev.symantics.type.Type;
import java.math.BigDecimal;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DataTest {
    private static final Type<Function<BigDecimal, BigDecimal>> PRICE_TO_PRICE =
            Type.function(Type.of(BigDecimal.class), Type.of(BigDecimal.class));

    // snippet data-language
    @Language
    interface Billing<R> extends Pcf<R>, DecimalSym<R>, DateSym<R> {}
    // end snippet

    @Test
    void decimalsAndDatesJoinTheStandardLanguage() {
        // snippet data-use
        String rule = """
                \\price -> if d"2026-03-01".dayOfWeek() == 7 then math.round(price * 0.9, 2) else price""";

        Term<Billing<?>, Function<BigDecimal, BigDecimal>> sale =
                Text.read(rule, BILLING, PRICE_TO_PRICE).get();

        assertThat(Eval.run(sale).apply(new BigDecimal("19.99"))).isEqualTo("17.99");
        // end snippet
    }
}
