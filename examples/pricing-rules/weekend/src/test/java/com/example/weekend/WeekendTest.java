package com.example.weekend;

import static com.example.shop.language.Pricing.CONDITION;
import static com.example.shop.language.PricingLang.PRICING;
import static com.example.shop.model.Orders.SAMPLES;
import static com.example.weekend.TryoutLang.TRYOUT;
import static com.example.weekend.WeekendLang.WEEKEND;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.shop.explain.Explain;
import com.example.shop.language.MergePercents;
import com.example.shop.language.RuleFiles;
import com.example.shop.model.Order;
import com.example.shop.model.Sku;
import com.example.shop.sql.OrderTables;
import com.example.shop.sql.Sql;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Text;
import dev.symantics.testkit.Generator;
import dev.symantics.testkit.Law;
import dev.symantics.testkit.Trial;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

class WeekendTest {
    private static final Path WEEKEND_RULE = Path.of("rules", "weekend.sym");

    @Test
    void aRuleSavedBeforeTheNewFormStillOpens() {
        for (String file : List.of("bulk-tea.sym", "regulars.json")) {
            String saved = Json.write(
                    RuleFiles.load(Path.of("rules", file), PRICING, CONDITION).get());

            assertThat(Json.read(saved, WEEKEND, CONDITION).map(Json::write)).contains(saved);
        }
    }

    @Test
    void theOldLanguageNamesTheFormThatItLacks() {
        assertThat(RuleFiles.load(WEEKEND_RULE, PRICING, CONDITION).getLeft()).contains("2:38", "fallsOn");
    }

    @Test
    void theShopsInterpretersHandleTheNewForm() throws SQLException {
        var rule = RuleFiles.load(WEEKEND_RULE, WEEKEND, CONDITION).get();

        assertThat(Explain.why(rule, SAMPLES.get(1)).reasons())
                .containsExactly("the date of the order (2026-03-07) is a Saturday");
        try (OrderTables tables = new OrderTables(SAMPLES)) {
            assertThat(tables.select(Sql.where(rule))).containsExactly(2L, 3L, 5L);
        }
    }

    @Test
    void aFormWithNoInstanceIsRefusedByName() {
        var rule = Text.read("\\order -> total(order) atLeast total(sample(1))", TRYOUT, CONDITION)
                .get();

        assertThatThrownBy(() -> Sql.where(rule)).hasMessage("there is no SQL for the form 'sample'");
        assertThatThrownBy(() -> Explain.why(rule, SAMPLES.getFirst())).hasMessageContaining("'sample'");
    }

    @Test
    void theLibraryAndTheShopsPassHandleItUntold() {
        Generator<Weekend<?>> rules = Generator.of(WEEKEND)
                .withSamples(Order.class, SAMPLES)
                .withSamples(Sku.class, List.of(new Sku("TEA-01")));

        Trial.of(rules)
                .at(CONDITION)
                .withTerms(100)
                .check(Law.roundTrips(), Law.enginesAgree(), Law.keepsValue("merging", new MergePercents()::applyTo));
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
