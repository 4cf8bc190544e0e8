package com.example.shop;

import static com.example.shop.first.FirstPricingLang.FIRST_PRICING;
import static com.example.shop.language.PricingLang.PRICING;
import static com.example.shop.model.Orders.SAMPLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.shop.explain.Explain;
import com.example.shop.language.Facts;
import com.example.shop.language.Pricing;
import com.example.shop.language.RuleFiles;
import com.example.shop.model.Order;
import com.example.shop.sql.Clause;
import com.example.shop.sql.OrderTables;
import com.example.shop.sql.Sql;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.TermReader;
import dev.symantics.staging.Jvm;
import dev.symantics.type.Type;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    static final RuleFiles<Pricing<?>> FILES = new RuleFiles<>(PRICING, FIRST_PRICING);

    private static <A> Term<Pricing<?>, Function<Facts, A>> load(String file, Type<A> result) {
        return FILES.load(Path.of("rules", file), result).getOrElseThrow(e -> new AssertionError(e));
    }

    private static Term<Pricing<?>, Function<Facts, Boolean>> condition(String text) {
        return TermReader.of(PRICING)
                .withInputs(Facts.class)
                .read(text, Pricing.CONDITION)
                .get();
    }

    @Test
    void aConditionIsEvaluatedOrCompiled() {
        Term<Pricing<?>, Function<Facts, Boolean>> rule = load("bulk-tea.cel", Pricing.CONDITION);
        Predicate<Facts> compiled = Jvm.compile(rule, Predicate.class);

        assertThat(SAMPLES.stream().map(Facts::new).map(Eval.run(rule)))
                .containsExactly(true, false, false, false, false);
        assertThat(SAMPLES.stream().map(Facts::new).map(compiled::test))
                .containsExactly(true, false, false, false, false);
    }

    @Test
    void aDiscountIsExact() {
        Function<Facts, BigDecimal> discount = Eval.run(load("spring.cel", Pricing.DISCOUNT));

        assertThat(SAMPLES.stream().map(Facts::new).map(discount).map(BigDecimal::toString))
                .containsExactly("8.65", "16.65", "0.00", "0.00", "0.00");
    }

    @Test
    void aMistakeIsReportedAtItsPlace() {
        assertThat(FILES.load(Path.of("rules", "mistyped.cel"), Pricing.CONDITION)
                        .getLeft())
                .contains("mistyped.cel:2:37: ", "CAKE", "TEA, COFFEE, CROCKERY");
        assertThat(FILES.load(Path.of("rules", "bulk-tea.cel"), Pricing.DISCOUNT)
                        .getLeft())
                .contains("bulk-tea.cel:2:", "expected BigDecimal, found Bool");
        assertThat(FILES.load(Path.of("rules", "absent.cel"), Pricing.CONDITION).getLeft())
                .endsWith("absent.cel: there is no such file");
    }

    @Test
    void anExplanationGivesJustTheReasonsThatDecided() {
        Term<Pricing<?>, Function<Facts, Boolean>> rule = load("bulk-tea.cel", Pricing.CONDITION);

        assertThat(Explain.why(rule, SAMPLES.get(0)).reasons())
                .containsExactly(
                        "the total (102.00) is at least 50",
                        "the category of line TEA-01 is TEA",
                        "the quantity of line TEA-01 (12) is at least 10");
        assertThat(Explain.why(rule, SAMPLES.get(1)).reasons())
                .containsExactly("the category of line BEAN-03 (COFFEE) is not TEA");
        assertThat(Explain.why(rule, SAMPLES.get(2)).reasons()).containsExactly("the total (5.25) is less than 50");
    }

    @Test
    void anExplanationLeavesAGuardedPartAlone() {
        var rule = condition("size(order.lines) > 0 && order.total / decimal(size(order.lines)) > 100");

        assertThat(Explain.why(rule, SAMPLES.get(4)).reasons()).containsExactly("the number of the lines is at most 0");
        assertThat(Explain.why(rule, SAMPLES.get(1)).reasons())
                .endsWith("the total divided by the number of the lines (222.00) is more than 100");
    }

    @Test
    void aNameIsBoundAndNeverPartOfTheSql() throws SQLException {
        Clause<Boolean> irish = Sql.where(condition("order.customer == \"O'Brien\""));

        assertThat(irish.text()).isEqualTo("(orders.customer = CAST(? AS VARCHAR))");
        assertThat(irish.parameters()).containsExactly("O'Brien");
        try (OrderTables tables = new OrderTables(SAMPLES)) {
            assertThat(tables.select(irish)).containsExactly(1L);
            assertThat(tables.select(Sql.where(condition("order.customer.startsWith('%')"))))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            order.lines.all(l, l.price < 5 && l.category != "COFFEE")                  ==> [3, 5]
            size(order.lines) == 1 && !order.customer.contains("Shop")                 ==> [2]
            order.customer.endsWith("Shop") && order.placed > d"2026-05-31"            ==> [4]
            order.lines.exists(l, l.price * decimal(l.quantity * 2) == 1.8)            ==> [3]
            order.total in [5.250, 100] || order.id in [1]                             ==> [1, 3, 4]
            order.lines.exists(l, l.category in ["COFFEE", "CROCKERY"])                ==> [1, 2, 4]
            cel.bind(t, math.round(order.total * 0.15, 1), t - 0.8 == 0 || -t < -33)   ==> [2, 3]
            order.lines.exists(a, order.lines.exists(b, (a.price < b.price ? a : b).quantity == 9)) ==> [3]
            """)
    void theDatabaseAndTheEvaluatorSelectTheSameOrders(String text, String ids) throws SQLException {
        Term<Pricing<?>, Function<Facts, Boolean>> rule = condition(text);

        assertThat(SAMPLES.stream()
                        .filter(order -> Eval.run(rule).apply(new Facts(order)))
                        .map(Order::id)
                        .toList())
                .hasToString(ids);
        try (OrderTables tables = new OrderTables(SAMPLES)) {
            assertThat(tables.select(Sql.where(rule))).hasToString(ids);
        }
    }

    @Test
    void whatHasNoSqlIsRefusedByName() {
        var rule = condition("order.customer.matches('^O')");

        assertThatThrownBy(() -> Sql.where(rule)).hasMessageContaining("there is no SQL for the form 'textMatches'");
        assertThat(Explain.why(rule, SAMPLES.getFirst()).reasons())
                .containsExactly("textMatches(the customer (\"O'Brien\"), \"^O\") holds");
    }
}
