package com.example.weekend;

import static com.example.shop.first.FirstPricingLang.FIRST_PRICING;
import static com.example.shop.language.PricingLang.PRICING;
import static com.example.shop.model.Orders.SAMPLES;
import static com.example.weekend.WeekendLang.WEEKEND;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.shop.explain.Explain;
import com.example.shop.language.Pricing;
import com.example.shop.language.RuleFiles;
import com.example.shop.sql.OrderTables;
import com.example.shop.sql.Sql;
import dev.symantics.serialize.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeekendTest {
    private static final Path WEEKEND_RULE = Path.of("rules", "weekend.cel");
    private static final RuleFiles<Pricing<?>> SHOP = new RuleFiles<>(PRICING, FIRST_PRICING);

    @Test
    void aRuleSavedBeforeTheNewFormStillOpens() {
        String saved = Json.write(
                SHOP.load(Path.of("rules", "bulk-tea.cel"), Pricing.CONDITION).get());

        assertThat(Json.read(saved, WEEKEND).map(Json::write)).contains(saved);
    }

    @Test
    void theShopsLanguageNamesTheFormThatItLacks() {
        assertThat(SHOP.load(WEEKEND_RULE, Pricing.CONDITION).getLeft()).contains("weekend.cel:2:", "fallsOn");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rules/weekend.cel",
                "weekend/src/test/resources/first/weekend.sym",
                "weekend/src/test/resources/first/weekend.json"
            })
    void theShopsInterpretersHandleTheNewForm(String file) throws SQLException {
        var rule = Demo.FILES.load(Path.of(file), Pricing.CONDITION).get();

        assertThat(Explain.why(rule, SAMPLES.get(1)).reasons())
                .singleElement()
                .asString()
                .contains("2026-03-07", "is a SATURDAY");
        try (OrderTables tables = new OrderTables(SAMPLES)) {
            assertThat(tables.select(Sql.where(rule))).containsExactly(2L, 3L, 5L);
        }
    }

    @Test
    void theDemonstrationPrintsWhatTheReadmeShows() throws IOException, SQLException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();

        new Demo(new PrintStream(printed, true, UTF_8)).run();

        assertThat(Files.readString(Path.of("README.md")).lines())
                .containsSequence(printed.toString(UTF_8)
                        .replace("rules\\", "rules/")
                        .lines()
                        .toList());
    }
}
