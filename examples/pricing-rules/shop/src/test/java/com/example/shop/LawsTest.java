package com.example.shop;

import static com.example.shop.language.Pricing.CONDITION;
import static com.example.shop.language.Pricing.DISCOUNT;
import static com.example.shop.language.PricingLang.PRICING;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.shop.explain.Explain;
import com.example.shop.language.MergePercents;
import com.example.shop.language.Pricing;
import com.example.shop.model.Order;
import com.example.shop.model.Orders;
import com.example.shop.model.Sku;
import com.example.shop.sql.OrderTables;
import com.example.shop.sql.Sql;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.testkit.Generator;
import dev.symantics.testkit.Law;
import dev.symantics.testkit.Trial;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** What must hold of every rule, tried on random ones. */
class LawsTest {
    // snippet pricing-laws
    static final Generator<Pricing<?>> RULES = Generator.of(PRICING)
            .withSamples(Order.class, Orders.SAMPLES)
            .withSamples(Sku.class, List.of(new Sku("TEA-01"), new Sku("POT-01")));

    @Test
    void theLibrarysLawsHold() {
        Trial.of(RULES).at(CONDITION).check(Law.roundTrips(), Law.enginesAgree());
        Trial.of(RULES).at(DISCOUNT).check(Law.keepsValue("merging", new MergePercents()::applyTo));
    }
    // end snippet

    /** Names that the orders have, and counts too small to overflow, which SQL refuses and Java wraps. */
    @Provide
    Arbitrary<Term<Pricing<?>, Function<Order, Boolean>>> conditions() {
        return RULES.withSamples(String.class, List.of("O'Brien", "O'", "", "100%", "%", "_", "Corner Shop", "Zoë"))
                .withSamples(Long.class, List.of(0L, 1L, 2L, 9L, 12L))
                .terms(CONDITION);
    }

    @Property(seed = "1", tries = 500)
    void theDatabaseSelectsWhatTheEvaluatorAccepts(
            @ForAll("conditions") Term<Pricing<?>, Function<Order, Boolean>> rule) throws SQLException {
        List<Long> accepted = Orders.SAMPLES.stream()
                .filter(Eval.run(rule)::apply)
                .map(Order::id)
                .toList();

        try (OrderTables tables = new OrderTables(Orders.SAMPLES)) {
            assertThat(tables.select(Sql.where(rule))).isEqualTo(accepted);
        }
    }

    @Property(seed = "1", tries = 300)
    void theExplanationIsOfTheEvaluatorsResult(@ForAll("conditions") Term<Pricing<?>, Function<Order, Boolean>> rule) {
        for (Order order : Orders.SAMPLES) {
            assertThat(Explain.why(rule, order).value())
                    .isEqualTo(Eval.run(rule).apply(order));
        }
    }
}
