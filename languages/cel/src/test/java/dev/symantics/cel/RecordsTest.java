package dev.symantics.cel;

import static dev.symantics.cel.RecordsTest_ShopLang.SHOP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Fields;
import dev.symantics.Language;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.decimal.DecimalSym;
import dev.symantics.dyn.Dyn;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.ReadResult;
import dev.symantics.serialize.TermReader;
import dev.symantics.time.DateSym;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** CEL joined with records, decimals and dates, and what becomes of those when they are made dynamic. */
class RecordsTest {
    enum Status {
        OPEN,
        PAID
    }

    record Line(String sku, int quantity, BigDecimal price) {}

    @Fields
    record Basket(
            List<Line> lines,
            Set<String> tags,
            Map<String, Integer> stock,
            Map<BigDecimal, String> rates,
            Optional<String> coupon,
            Status status,
            int count,
            double weight,
            BigDecimal price,
            LocalDate day,
            Dyn extra) {}

    @Language
    interface Shop<R>
            extends Cel<R>, DecimalSym<R>, DateSym<R>, CelDecimalSym<R>, CelDateSym<R>, RecordsTest_BasketFields<R> {}

    private static final Basket BASKET = new Basket(
            List.of(new Line("tea", 2, new BigDecimal("0.30")), new Line("cup", 1, new BigDecimal("4"))),
            Set.of("gift"),
            Map.of("tea", 5),
            Map.of(new BigDecimal("0.10"), "low"),
            Optional.of("SAVE"),
            Status.PAID,
            3,
            1.5,
            new BigDecimal("0.10"),
            LocalDate.of(2026, 3, 1),
            Dyn.of(Map.of("index", 1, "fee", 0.2, "due", "2026-03-02", "exact", new BigDecimal("0.30"))));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lines.exists(l, l.sku == 'tea' && l.quantity >= 2)",
                "lines.map(l, l.quantity) == [2, 1] && lines[1].sku == 'cup'",
                "lines.filter(l, l.price > 1).size() == 1 && lines[0] != lines[1]",
                "'gift' in tags && stock.tea == 5 && stock['tea'] > count && !has(stock.cup)",
                "stock.all(sku, n, n > 0) && stock[?'cup'].orValue(0) == 0",
                "coupon.orValue('') == 'SAVE' && coupon.optMap(c, size(c)).value() == 4",
                "lines.first().optMap(l, l.sku) == optional.of('tea')",
                "status == 'PAID' && status in ['OPEN', 'PAID']",
                "price + 0.20 == 0.3 && [price * 3] == [0.3] && 0.3 in lines.map(l, l.price)",
                "rates[0.1] == 'low' && {price: 1}[0.1000] == 1",
                "(count > 2 ? price : 0) == 0.1 && weight * 2.0 == 3.0",
                "day in [d'2026-03-01']"
            })
    void typedRulesHoldWithNothingDynamic(String text) {
        assertThat(Json.write(holds(text))).doesNotContainIgnoringCase("dyn");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lines[extra.index].sku == 'cup'",
                "dyn(price) + 0.20 == 0.3 && extra.exact == price * 3 && extra.exact > extra.fee",
                "price + extra.fee == 0.3 && decimal(extra.fee) + price == 0.3",
                "math.ceil(extra.fee) == 1.0 && extra.fee * 0.5 == 0.1 && math.round(extra.exact, 1) == 0.3",
                "day + extra.index == date(extra.due) && dyn(day) - 1 - day == -1",
                "date(extra.due) > day && dyn(day) == day",
                "dyn(status) == 'PAID' && dyn(lines[0]) in lines",
                "'%.1f %s %s'.format([price, price, day]) == '0.1 0.10 2026-03-01'"
            })
    void typedAndDynamicValuesMeet(String text) {
        assertThat(Json.write(holds(text))).containsIgnoringCase("dyn");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lines[0].skew",
                "count + weight",
                "1 + 1.0 + count",
                "status == 'PAYED'",
                "price + weight",
                "lines[0]['sku']",
                "tags.gift",
                "coupon == null",
                "lines[0].?sku",
                "lines.first().sku",
                "lines[0].toString()"
            })
    void mistakesAreRefused(String text) {
        assertThat(read(text).isOk()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dyn(lines[0]).sku",
                "has(dyn(lines[0]).sku)",
                "string(dyn(lines[0]))",
                "'%s'.format([lines])",
                "{1: 2}[dyn(lines[0])]"
            })
    void aDynamicRecordShowsNothingOfItself(String text) {
        Problem problem = SymanticsException.catching(
                        () -> Engine.EVAL.run(read(text).get(), Limits.DEFAULT, BASKET))
                .getLeft();

        assertThat(problem.kind()).isEqualTo(ProblemKind.FAILURE);
        assertThat(problem.message()).doesNotContain("tea");
    }

    private static Term<?, ?> holds(String text) {
        Term<?, ?> rule = read(text).get();
        for (Engine engine : Engine.values()) {
            assertThat(engine.run(rule, Limits.DEFAULT, BASKET))
                    .as("on %s", engine)
                    .isEqualTo(true);
        }
        return rule;
    }

    private static ReadResult<? extends Term<?, ?>> read(String text) {
        return TermReader.of(SHOP).withInputs(Basket.class).read(text);
    }
}
