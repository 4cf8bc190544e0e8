package example.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Fields;
import dev.symantics.Formerly;
import dev.symantics.Language;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.cel.Cel;
import dev.symantics.decimal.DecimalSym;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.ReadResult;
import dev.symantics.serialize.TermReader;
import dev.symantics.staging.Jvm;
import dev.symantics.type.Type;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules in text over a host's own records, evaluated and compiled. */
@SuppressWarnings("SameNameButDifferent") // the enum that a stored rule names has the same name as before
class FieldsInRulesTest {
    enum Tier {
        @Formerly("PREMIUM")
        GOLD,
        BASIC
    }

    enum Metal {
        GOLD
    }

    @Formerly("Customer")
    record User(
            @Formerly("years") int age,
            String name,
            @Nullable String nick,
            Tier tier,
            Set<Short> scores,
            List<@Nullable String> roles,
            Optional<User> boss,
            OptionalInt floor) {}

    record Box<T>(T value) {}

    record Shop(
            String name,
            Map<Integer, Float> prices,
            Map<String, Tier> tiers,
            List<Box<Integer>> boxes,
            char grade,
            Metal metal,
            BigDecimal total) {}

    static final class Account {
        public boolean isOpen() {
            return true;
        }

        public int getIn() {
            return 1;
        }

        public int getIf() {
            return 2;
        }

        public int getSize() {
            return 3;
        }

        public int getHas() {
            return 4;
        }
    }

    @Fields
    @SuppressWarnings("InconsistentCapitalization")
    record Facts(
            User user,
            Shop shop,
            Account account,
            @Formerly("max") int limit,
            int size,
            int math,
            int has,
            int _id,
            int url,
            int URL,
            int x0,
            int in,
            int let,
            @Nullable String note) {}

    @Fields
    record Login(User user, int size) {}

    @Language
    interface Policy<R>
            extends Cel<R>, DecimalSym<R>, FieldsInRulesTest_FactsFields<R>, FieldsInRulesTest_LoginFields<R> {}

    /** The same records, as they were declared when some rules were stored. */
    static final class Before {
        enum Tier {
            PREMIUM
        }

        record Customer(int years, Tier tier) {}

        @Fields
        record Facts(Customer user, int max) {}

        @Language
        interface Policy<R> extends Cel<R>, FieldsInRulesTest_Before_FactsFields<R> {}
    }

    private static final TermReader<Policy<?>> POLICY = TermReader.of(FieldsInRulesTest_PolicyLang.POLICY);
    private static final TermReader.OfRecord<Policy<?>, Facts> READER = POLICY.withInputs(Facts.class);

    private static final User BOSS =
            new User(60, "Bo", "B", Tier.BASIC, Set.of(), List.of(), Optional.empty(), OptionalInt.empty());
    private static final User ANN = new User(
            41,
            "Ann",
            null,
            Tier.GOLD,
            Set.of((short) 7),
            Arrays.asList("buyer", null),
            Optional.of(BOSS),
            OptionalInt.of(3));
    private static final Shop SHOP = new Shop(
            "Corner",
            Map.of(1, 0.5f),
            Map.of("ann", Tier.GOLD),
            List.of(new Box<>(1), new Box<>(2)),
            'A',
            Metal.GOLD,
            new BigDecimal("0.30"));
    private static final Facts FACTS = new Facts(ANN, SHOP, new Account(), 50, 1, 2, 3, 4, 5, 6, 7, 8, 9, null);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "user.age == 41 && user.age < limit",
                "user.name == 'Ann' && shop.name == 'Corner'",
                "user.tier == 'GOLD' && 'BASIC' != user.tier && shop.metal == 'GOLD'",
                "user.tier in ['GOLD', 'BASIC']",
                "user.tier.name().startsWith('GO')",
                "'GOLD' == 'GOLD' && 'a' != 'b'",
                "(user.age > 1 ? user.tier : 'BASIC') == 'GOLD'",
                "shop.tiers['ann'] == 'GOLD' && shop.tiers.ann == user.tier",
                "user.scores == [7] && 7 in user.scores && user.scores[0] + 1 == 8",
                "shop.prices[1] == 0.5 && !(2 in shop.prices) && shop.prices.all(k, k < 2)",
                "shop.boxes.map(b, b.value * 2) == [2, 4]",
                "shop.grade == 'A' && shop.total == 0.3",
                "user.boss.value().age == 60 && user.floor.orValue(0) == 3",
                "user.boss.optMap(b, b.nick) == optional.of('B')",
                "!has(user.nick) && has(user.boss) && !has(user.boss.value().floor) && has(limit) && !has(note)",
                "size(user.roles) == 2 && user.roles[0] == 'buyer'",
                "account.open && account.in + account.if + account.size + account.has == 10",
                "size + math + has + _id == 10 && math.abs(-math) == size('ab') && has(has)",
                "url == 5 && URL == 6 && x0 == 7",
                "input_Facts_in() == 8 && input_Facts_let() == 9",
                "[1].exists(user, user == 1)",
                "{'age': 1}.age == 1 && dyn({'age': 1}).age == 1 && has({'age': 1}.age)",
                "user.nick == 'x' || true",
            })
    void aRuleHoldsWhenEvaluatedCompiledPrintedAndStored(String text) {
        Term<Policy<?>, Function<Facts, Boolean>> rule =
                READER.read(text, Type.BOOL).get();
        assertThat(Eval.run(rule).apply(FACTS)).isTrue();
        Predicate<Facts> compiled = Jvm.compile(rule, Predicate.class);
        assertThat(compiled.test(FACTS)).isTrue();
        assertThat(Json.write(READER.read(READER.source(rule), Type.BOOL).get()))
                .isEqualTo(Json.write(rule));
        assertThat(Eval.run(READER.read(Json.write(rule), Type.BOOL).get()).apply(FACTS))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            user.agee > 1                  | 'age'
            usr.age > 1                    | 'user'
            shop.age > 1                   | 'age'
            user.tier == 'GOLDEN'          | GOLD, BASIC
            user.tier == shop.metal        | Metal
            user.getClass() == 1           | getClass
            account.class == 1             | class
            shop.total.scale == 2          | scale
            has(user.nik)                  | 'nick'
            """)
    void whatWasNotDerivedIsRefusedOnce(String text, String part) {
        assertThat(READER.read(text, Type.BOOL).problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains(part);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            user.nick == 'A'                        | the field User.nick is null
            note == 'A'                             | the field Facts.note is null
            user.roles.all(r, r.startsWith('b'))    | an element of the field User.roles is null
            """)
    void aNullIsAFailureThatNamesItsField(String text, String message) {
        Term<Policy<?>, Function<Facts, Boolean>> rule =
                READER.read(text, Type.BOOL).get();
        Predicate<Facts> compiled = Jvm.compile(rule, Predicate.class);
        for (Predicate<Facts> engine : List.<Predicate<Facts>>of(Eval.run(rule)::apply, compiled)) {
            assertThatThrownBy(() -> engine.test(FACTS)).isInstanceOfSatisfying(SymanticsException.class, e -> {
                assertThat(e.problem().kind()).isEqualTo(ProblemKind.FAILURE);
                assertThat(e.problem().message()).isEqualTo(message);
            });
        }
    }

    @Test
    void theFieldsThatARuleReadsAreListed() {
        assertThat(READER.reads(
                        READER.read("user.age < limit && has(user.nick)").get()))
                .containsExactlyInAnyOrder("user.age", "limit", "user.nick");
    }

    @Test
    void oneLanguageReadsRulesOverEitherOfTwoRoots() {
        Term<Policy<?>, Function<Login, Long>> rule =
                POLICY.withInputs(Login.class).read("user.age + size", Type.INT).get();
        assertThat(Eval.run(rule).apply(new Login(ANN, 1))).isEqualTo(42);
    }

    @Test
    void textAndJsonFromBeforeARenamingStillOpenWithWarnings() {
        String text = "user.years < max && has(user.years) && user.tier == 'PREMIUM'";
        String json = Json.write(TermReader.of(FieldsInRulesTest_Before_PolicyLang.POLICY)
                .withInputs(Before.Facts.class)
                .read(text, Type.BOOL)
                .get());
        for (String stored : List.of(text, json)) {
            ReadResult<Term<Policy<?>, Function<Facts, Boolean>>> read = READER.read(stored, Type.BOOL);
            assertThat(Eval.run(read.get()).apply(FACTS)).isTrue();
            assertThat(read.warnings()).isNotEmpty().allMatch(warning -> warning.kind() == ProblemKind.DEPRECATED);
        }
    }
}
