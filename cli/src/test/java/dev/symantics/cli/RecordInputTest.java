package dev.symantics.cli;

import static dev.symantics.cli.Outcome.prints;
import static dev.symantics.cli.Outcome.refuses;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Fields;
import dev.symantics.Language;
import dev.symantics.cel.Cel;
import dev.symantics.decimal.DecimalSym;
import dev.symantics.time.DateSym;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A language whose input is a record. */
class RecordInputTest {
    enum Tier {
        BASIC,
        GOLD
    }

    record Sku(String code) {}

    record User(int age, Tier tier, Optional<String> nick, String city) {}

    record Order(BigDecimal total, LocalDate placed, List<Sku> items, Map<String, Integer> stock) {}

    @Fields
    record Facts(User user, Order order) {}

    @Language
    interface Policy<R> extends Cel<R>, DecimalSym<R>, DateSym<R>, RecordInputTest_FactsFields<R> {}

    private static final String FACTS = """
            {"user": {"age": 30, "tier": "GOLD", "unrelated": 1},
             "order": {"total": 0.100000000000000000010, "placed": "2026-03-01", "items": ["TEA", {"code": "POT"}],
                       "stock": {"TEA": 2}}}""";

    @Test
    void itNeedsNoFlagUntilARunUsesTheRecord() {
        assertThat(policy("", "check", "-e", "user.age > 1")).isEqualTo(prints("Bool"));
        assertThat(policy("", "check", "-e", "user.agee").err()).contains("'age'");
        assertThat(policy("", "show", "--as", "reads", "-e", "user.age > 1")).isEqualTo(prints("user.age"));
        assertThat(policy("", "fmt", "-e", "user.age>1")).isEqualTo(prints("user.age > 1"));
        assertThat(policy("", "run", "-e", "6 * 7")).isEqualTo(prints("42"));
        assertThat(policy("", "run", "-e", "user.age"))
                .isEqualTo(refuses("-e: the rule needs its Facts: give that as a JSON object with --input FILE"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            user.age + order.stock["TEA"]         | 32
            user.tier == "GOLD"                   | true
            [has(user.nick), has(user.city)]      | [false, false]
            order.total                           | 0.100000000000000000010
            order.placed                          | d"2026-03-01"
            order.items.map(item, item.code)      | ["TEA", "POT"]
            """)
    void jsonFillsTheRecord(String rule, String value) {
        assertThat(policy(FACTS, "run", "--input", "-", "-e", rule)).isEqualTo(prints(value));
        String stored = policy("", "show", "--as", "json", "-e", rule).out();
        assertThat(policy(FACTS, "run", "--input", "-", "-e", stored)).isEqualTo(prints(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"user": {}}                          | the key 'age' is missing (at $.user)
            {"user": {"age": 1, "nik": "x"}}      | the key 'nick' is missing; the nearest is 'nik' (at $.user)
            {"user": {"age": 1.5}}                | (at $.user.age)
            {"user": {"age": 3000000000}}         | (at $.user.age)
            {"user": {"age": null}}               | found null (at $.user.age)
            {"user": {"age": 1, "tier": "TIN"}}   | write one of BASIC, GOLD (at $.user.tier)
            {"user": {"age": 1, "city": 5}}       | expected String, found '5' (at $.user.city)
            {"order": {"items": {}}}              | expected a list, found an object (at $.order.items)
            """)
    void whatDoesNotFitIsRefusedWithItsPath(String json, String message) {
        Outcome outcome = policy(json, "run", "--input", "-", "-e", "user.age");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).startsWith("<stdin>: ").endsWith(message + "\n");
    }

    private static Outcome policy(String input, String... arguments) {
        return Outcome.withInput(
                input,
                Stream.concat(Stream.of(arguments), Stream.of("--language", Policy.class.getName()))
                        .toArray(String[]::new));
    }
}
