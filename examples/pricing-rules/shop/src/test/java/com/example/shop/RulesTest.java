package com.example.shop;

import static com.example.shop.language.Pricing.CONDITION;
import static com.example.shop.language.Pricing.DISCOUNT;
import static com.example.shop.language.PricingLang.PRICING;
import static com.example.shop.model.Orders.SAMPLES;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.shop.explain.Explain;
import com.example.shop.language.MergePercents;
import com.example.shop.language.Pricing;
import com.example.shop.language.RuleFiles;
import com.example.shop.model.Money;
import com.example.shop.model.Order;
import com.example.shop.sql.Clause;
import com.example.shop.sql.OrderTables;
import com.example.shop.sql.Sql;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Text;
import dev.symantics.staging.Jvm;
import dev.symantics.type.Type;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class RulesTest {
    private static <A> Term<Pricing<?>, A> load(String file, Type<A> type) {
        return RuleFiles.load(Path.of("rules", file), PRICING, type).getOrElseThrow(e -> new AssertionError(e));
    }

    private static String complaint(String file, Type<?> type) {
        return RuleFiles.load(Path.of("rules", file), PRICING, type).getLeft();
    }

    private static <A> Term<Pricing<?>, A> parse(String text, Type<A> type) {
        return Text.read(text, PRICING, type).getOrElseThrow(problem -> problem.exception());
    }

    @Test
    void aConditionIsEvaluatedOrCompiled() {
        Term<Pricing<?>, Function<Order, Boolean>> rule = load("bulk-tea.sym", CONDITION);
        Predicate<Order> compiled = Jvm.compile(rule, Predicate.class);

        assertThat(SAMPLES.stream().map(Eval.run(rule))).containsExactly(true, false, false, false, false);
        assertThat(SAMPLES.stream().filter(compiled).map(Order::id)).containsExactly(1L);
    }

    @Test
    void aDiscountIsExact() {
        Function<Order, Money> discount = Eval.run(load("spring.sym", DISCOUNT));

        assertThat(SAMPLES.stream().map(discount))
                .containsExactly(Money.of("8.65"), Money.of("16.65"), Money.ZERO, Money.ZERO, Money.ZERO);
        assertThat(Eval.run(parse("eur(0.1) plus eur(0.2)", Type.of(Money.class))))
                .isEqualTo(Money.of("0.3"));
    }

    @Test
    void aMistypedRuleIsReportedAtItsPlace() {
        assertThat(complaint("mistyped.sym", CONDITION)).endsWith("""
                mistyped.sym:2:32: expected Money, found Int
                  \\order -> total(order) atLeast 100
                                                 ^""");
        assertThat(complaint("regulars.json", DISCOUNT))
                .contains("regulars.json:4:5: expected Money, found Bool (at $.term[2])");
        assertThat(complaint("absent.sym", CONDITION)).endsWith("absent.sym: there is no such file");
    }

    @Test
    void aLiteralThatItsTypeRefusesIsReportedAtItsPlace() {
        assertThat(Text.read("\\line -> hasSku(line, \"tea\")", PRICING).getLeft())
                .hasToString("1:23: 'tea' is not a valid Sku");
        assertThat(Text.read("date(\"2026-02-30\")", PRICING).getLeft())
                .hasToString("1:6: '2026-02-30' is not a valid LocalDate");
    }

    @Test
    void literalsRoundTripExactly() {
        String awkward = "\"O'Brien\"\r\n\\ \uD83C\uDF75";
        Term<Pricing<?>, String> text = PRICING.term(s -> s.text(awkward));
        Term<Pricing<?>, Money> price = PRICING.term(s -> s.eur(new BigDecimal("1.500")));

        assertThat(Json.read(Json.write(text), PRICING, Type.of(String.class)).map(Eval::run))
                .contains(awkward);
        assertThat(Eval.run(parse(text.toString(), Type.of(String.class)))).isEqualTo(awkward);
        assertThat(Json.read(Json.write(price), PRICING).get()).hasToString("eur(1.500)");
    }

    @Test
    void anExplanationGivesJustTheReasonsThatDecided() {
        Term<Pricing<?>, Function<Order, Boolean>> rule = load("bulk-tea.sym", CONDITION);

        assertThat(Explain.why(rule, SAMPLES.get(0)).reasons())
                .containsExactly(
                        "the total (EUR 102.00) is at least EUR 50.00",
                        "line 1 is for tea",
                        "the quantity on line 1 (12) is at least 10");
        assertThat(Explain.why(rule, SAMPLES.get(1)).reasons()).containsExactly("line 1 is not for tea");
        assertThat(Explain.why(rule, SAMPLES.get(2)).reasons())
                .containsExactly("the total (EUR 5.25) is less than EUR 50.00");
    }

    @Test
    void aNameIsBoundAndNeverPartOfTheSql() throws SQLException {
        Clause<Boolean> irish = Sql.where(parse("\\order -> customer(order) is \"O'Brien\"", CONDITION));
        Clause<Boolean> wildcard = Sql.where(parse("\\order -> customer(order) startsWith \"%\"", CONDITION));

        assertThat(irish.text()).isEqualTo("(orders.customer = CAST(? AS VARCHAR))");
        assertThat(irish.parameters()).containsExactly("O'Brien");
        try (OrderTables tables = new OrderTables(SAMPLES)) {
            assertThat(tables.select(irish)).containsExactly(1L);
            assertThat(tables.select(wildcard)).isEmpty();
            assertThat(tables.select(Sql.where(load("regulars.json", CONDITION))))
                    .containsExactly(1L, 2L, 3L);
        }
    }

    @Test
    void percentagesMerge() {
        String text = "\\o -> percent(50, percent(15, total(o))) plus percent(200, percent(50, total(o)))";

        assertThat(new MergePercents().applyTo(parse(text, DISCOUNT)))
                .hasToString("(\\x0 -> (percent(7.5, total(x0)) plus total(x0)))");
    }
}
