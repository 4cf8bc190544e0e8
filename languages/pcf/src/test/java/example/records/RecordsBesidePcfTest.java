package example.records;

import static example.records.Shop_PolicyLang.POLICY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Fields;
import dev.symantics.Language;
import dev.symantics.Term;
import dev.symantics.TypeName;
import dev.symantics.eval.Eval;
import dev.symantics.notation.Lexicon;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.TermReader;
import dev.symantics.type.Type;
import example.records.Shop.Facts;
import example.records.Shop.Policy;
import example.records.Shop.Tier;
import example.records.Shop.User;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fields in a language that has functions, application and {@code let}. */
class RecordsBesidePcfTest {
    static final class Billing {
        @TypeName("BillingStatus")
        enum Status {
            OPEN,
            PAID
        }
    }

    static final class Shipping {
        enum Status {
            OPEN,
            SENT
        }
    }

    @Fields
    interface Order {
        default Billing.Status getBilling() {
            return Billing.Status.PAID;
        }

        default Shipping.Status getShipping() {
            return Shipping.Status.OPEN;
        }

        default int getIf() {
            return 1;
        }

        default int getFix() {
            return 2;
        }

        default int getAdd() {
            return 3;
        }

        default boolean isTrue() {
            return false;
        }

        default int getMargin() {
            return 4;
        }
    }

    @Language
    @Lexicon(hide = {"input_Order_margin", "Order_margin"})
    interface Orders<R> extends Pcf<R>, RecordsBesidePcfTest_OrderFields<R> {}

    private static final TermReader.OfRecord<Orders<?>, Order> ORDERS =
            TermReader.of(RecordsBesidePcfTest_OrdersLang.ORDERS).withInputs(Order.class);

    @Test
    void aRuleReadsTheFieldsOfItsInput() {
        // snippet fields-rule
        Term<Policy<?>, Function<Facts, Boolean>> rule = TermReader.of(POLICY)
                .withInputs(Facts.class)
                .read("user.age >= limit && user.tier == \"GOLD\" && !has(user.nick)", Type.BOOL)
                .get();
        boolean allowed = Eval.run(rule).apply(new Facts(new User(41, Tier.GOLD, null), 18));
        // end snippet
        assertThat(allowed).isTrue();
        assertThat(Eval.run(rule).apply(new Facts(new User(41, Tier.BASIC, null), 18)))
                .isFalse();
    }

    @Test
    void aFieldBindsTighterThanApplicationAndTellsItsOwnersType() {
        Term<Policy<?>, Function<Facts, Long>> rule = TermReader.of(POLICY)
                .withInputs(Facts.class)
                .read("let age = \\u -> u.age in (\\n -> n * 2) user.age - age user + limit", Type.INT)
                .get();
        assertThat(Eval.run(rule).apply(new Facts(new User(41, Tier.GOLD, null), 1)))
                .isEqualTo(42);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "billing == \"PAID\" && billing != \"OPEN\" && shipping == \"OPEN\"",
                "(\\(s: BillingStatus) -> s == \"PAID\") billing && (\\(s: Status) -> s == \"OPEN\") shipping",
                "(if) + (fix) + add == add(4, 2)",
                "if true then !input_Order_true() else false",
            })
    void typesOfOneSimpleNameAndFieldsNamedAsWordsAreReadAndStored(String text) {
        Term<Orders<?>, Function<Order, Boolean>> rule =
                ORDERS.read(text, Type.BOOL).get();
        assertThat(Eval.run(rule).apply(new Order() {})).isTrue();
        assertThat(Eval.run(ORDERS.read(Json.write(rule), Type.BOOL).get()).apply(new Order() {}))
                .isTrue();
    }

    @Test
    void aRenamedTypeIsStoredUnderItsName() {
        String json = Json.write(ORDERS.read("\\(s: BillingStatus) -> s").get());
        assertThat(json).contains("BillingStatus");
        assertThat(ORDERS.read(json).get().type().arguments().getLast())
                .isEqualTo(Type.function(Type.of(Billing.Status.class), Type.of(Billing.Status.class)));
    }

    @Test
    void aHiddenFieldCannotBeWritten() {
        assertThat(ORDERS.read("margin", Type.INT).problems())
                .singleElement()
                .asString()
                .contains("margin");
    }
}
