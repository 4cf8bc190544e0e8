package com.example.shop;

import static com.example.shop.model.Orders.SAMPLES;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.shop.language.Facts;
import com.example.shop.language.Pricing;
import com.example.shop.model.Order;
import com.example.shop.sql.OrderTables;
import com.example.shop.sql.Sql;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.Json;
import dev.symantics.type.Type;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files under {@code first/} were stored in the first language, and the results here are those that it gave. */
class MigrationTest {
    private static final Path STORED = Path.of("shop", "src", "test", "resources", "first");

    private static <A> Term<Pricing<?>, Function<Facts, A>> load(Path file, Type<A> result) {
        return RulesTest.FILES.load(file, result).getOrElseThrow(e -> new AssertionError(e));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bulk-tea.sym     | [1]
            bulk-tea.json    | [1]
            regulars.json    | [1, 2, 3]
            other-forms.sym  | [1, 4, 5]
            other-forms.json | [1, 4, 5]
            """)
    void aStoredConditionSelectsWhatItDid(String file, String ids) throws SQLException {
        var rule = load(STORED.resolve(file), Pricing.CONDITION);

        assertThat(SAMPLES.stream()
                        .filter(order -> Eval.run(rule).apply(new Facts(order)))
                        .map(Order::id)
                        .toList())
                .hasToString(ids);
        try (OrderTables tables = new OrderTables(SAMPLES)) {
            assertThat(tables.select(Sql.where(rule))).hasToString(ids);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"spring.sym", "spring.json"})
    void aStoredDiscountGivesWhatItDidAndCanBeSavedAnew(String file, @TempDir Path folder) throws IOException {
        Path saved = Files.writeString(
                folder.resolve("saved.json"), Json.write(load(STORED.resolve(file), Pricing.DISCOUNT)));
        Function<Facts, BigDecimal> discount = Eval.run(load(saved, Pricing.DISCOUNT));

        assertThat(saved).content().contains("Order_total").doesNotContain("percent");
        assertThat(SAMPLES.stream().map(Facts::new).map(discount).map(BigDecimal::toString))
                .containsExactly("8.65", "16.65", "0", "0", "0.00");
    }

    @Test
    void aStoredMistakeIsStillReportedAtItsPlace() {
        assertThat(RulesTest.FILES
                        .load(STORED.resolve("mistyped.sym"), Pricing.CONDITION)
                        .getLeft())
                .contains("mistyped.sym:2:32: expected Money, found Int");
    }
}
