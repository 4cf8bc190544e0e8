package dev.symantics.derive;

import static dev.symantics.derive.FieldsTest_RulesLang.RULES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Fields;
import dev.symantics.Formerly;
import dev.symantics.Language;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.TypeName;
import dev.symantics.base.Symantics;
import dev.symantics.eval.Eval;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The forms that {@code @Fields} derives, and what they mean. Reading them from text is tested beside the reader. */
class FieldsTest {
    enum Tier {
        @Formerly("PREMIUM")
        GOLD,
        BASIC
    }

    /**
     * A person.
     *
     * @param age in whole years, {@code >= 0}
     */
    @Formerly("Customer")
    record User(@Formerly("years") int age, @Nullable String nick, Tier tier, Optional<User> boss) {}

    record Numbers(
            byte b,
            short s,
            long l,
            float f,
            double d,
            char c,
            boolean z,
            @Nullable Integer boxed,
            Float real,
            Character letter) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Arrayed(int[] ints, char[][] grid, @Nullable String[] names, List<? extends Short>[] lists) {}

    record Held(
            Set<Integer> set,
            List<@Nullable String> texts,
            Map<Integer, List<Float>> nested,
            Map<String, @Nullable Integer> counts,
            Map<Set<Integer>, Character> odd) {}

    record Maybe(OptionalInt i, OptionalLong l, OptionalDouble d, Optional<? extends Integer> o) {}

    record Box<T>(T value, List<T> more) {}

    interface Named {
        CharSequence getName();
    }

    abstract static class Animal<T> implements Named {
        public abstract T getTag();

        public boolean isWild() {
            return true;
        }
    }

    static final class Dog extends Animal<Integer> {
        @Override
        public String getName() {
            return "Rex";
        }

        @Override
        public Integer getTag() {
            return 7;
        }

        @SuppressWarnings("DoNotCallSuggester")
        public String getURL() throws IOException {
            throw new IOException("offline");
        }

        /**
         * Its kind.
         *
         * @deprecated ask for {@code name}
         */
        @Deprecated
        @SuppressWarnings("InlineMeSuggester")
        public String getDefault() {
            return "dog";
        }

        public static String getShared() {
            return "static";
        }

        String getSecret() {
            return "hidden";
        }

        public String getAt(int index) {
            return "at " + index;
        }

        public String isNoTruth() {
            return "no";
        }

        public String getaway() {
            return "car";
        }
    }

    @SuppressWarnings("InconsistentCapitalization")
    record Alike(int ab, int aB, int a_b, int ab_, int x0) {}

    static final class Billing {
        @TypeName("BillingStatus")
        enum Status {
            PAID
        }
    }

    enum Status {
        SENT
    }

    @Fields
    record Facts(
            User user,
            Numbers numbers,
            Arrayed arrayed,
            Held held,
            Maybe maybe,
            Box<Integer> box,
            Box<? extends Named> named,
            Dog dog,
            Alike alike,
            BigDecimal total,
            Billing.Status billing,
            Status shipping) {}

    @Fields
    record Login(User user) {}

    @Language
    interface Rules<R> extends Symantics<R>, FieldsTest_FactsFields<R>, FieldsTest_LoginFields<R> {}

    private static final User ANN = new User(41, null, Tier.GOLD, Optional.empty());

    @Test
    void aTermReadsAFieldOfARecordThatTwoSyntaxesReach() {
        Function<Login, Long> age = Eval.run(RULES.term(s -> s.lam(login -> s.User_age(s.input_Login_user(login)))));
        assertThat(age.apply(new Login(ANN))).isEqualTo(41);
        assertThat(RULES.forms())
                .filteredOn(form -> form.name().equals("User_age"))
                .hasSize(1);
    }

    @Test
    void wholeNumbersAreIntsFloatsAreDoublesAndCharactersAreText() {
        Numbers numbers = new Numbers((byte) -1, (short) 2, 3, 0.5f, 1.5, 'c', true, 4, 0.25f, 'd');
        assertThat(List.of("b", "s", "l", "f", "d", "c", "z", "boxed", "real", "letter"))
                .map(field -> read("Numbers_" + field, numbers))
                .containsExactly(-1L, 2L, 3L, 0.5, 1.5, "c", true, 4L, 0.25, "d");
    }

    @Test
    @SuppressWarnings({"unchecked", "rawtypes"}) // an array of a generic type
    void arraysAreLists() {
        Arrayed arrayed = new Arrayed(
                new int[] {1, 2}, new char[][] {{'a'}, {}}, new String[] {"x"}, new List[] {List.of((short) 5)});
        assertThat(read("Arrayed_ints", arrayed)).isEqualTo(List.of(1L, 2L));
        assertThat(read("Arrayed_grid", arrayed)).isEqualTo(List.of(List.of("a"), List.of()));
        assertThat(read("Arrayed_names", arrayed)).isEqualTo(List.of("x"));
        assertThat(read("Arrayed_lists", arrayed)).isEqualTo(List.of(List.of(5L)));
    }

    @Test
    void collectionsAreReadOnlyViews() {
        Held held = held(new ArrayList<>(List.of("a")), Map.of());
        List<Long> set = FieldsTest_FactsFields.Meaning.Held_set(held);
        assertThat(set).containsExactly(1L, 2L);
        assertThat(set.get(1)).isEqualTo(2);
        List<String> texts = FieldsTest_FactsFields.Meaning.Held_texts(held);
        assertThatThrownBy(texts::clear).isInstanceOf(UnsupportedOperationException.class);
        held.texts().add("b");
        assertThat(texts).containsExactly("a", "b");
    }

    @Test
    void aMapIsAskedForItsOwnKindOfKey() {
        Held held = held(List.of(), new TreeMap<>(Map.of("a", 1)));
        Map<Long, List<Double>> nested = FieldsTest_FactsFields.Meaning.Held_nested(held);
        assertThat(nested).isEqualTo(Map.of(7L, List.of(0.5)));
        assertThat(nested.get(7L)).containsExactly(0.5);
        assertThat(nested.get(7 + (1L << 32))).isNull();
        assertThat(((Map<?, ?>) read("Held_counts", held)).containsKey(1L)).isFalse();
        assertThat(FieldsTest_FactsFields.Meaning.Held_odd(held).get(List.of(3L)))
                .isEqualTo("c");
    }

    @Test
    void everyKindOfOptionalIsAnOptional() {
        Maybe maybe = new Maybe(OptionalInt.of(1), OptionalLong.empty(), OptionalDouble.of(2), Optional.of(3));
        assertThat(List.of("i", "l", "d", "o"))
                .map(field -> read("Maybe_" + field, maybe))
                .containsExactly(Optional.of(1L), Optional.empty(), Optional.of(2.0), Optional.of(3L));
        assertThat(List.of("i", "l", "d", "o"))
                .map(field -> read("has_Maybe_" + field, maybe))
                .containsExactly(true, false, true, true);
    }

    @Test
    void aNullFieldIsAbsentToHasAndOtherwiseAFailureThatNamesIt() {
        assertThat(List.of("age", "nick", "tier", "boss"))
                .map(field -> read("has_User_" + field, ANN))
                .containsExactly(true, false, true, false);
        assertFails(() -> read("User_nick", ANN), "the field User.nick is null");
    }

    @Test
    void aNullElementFailsOnlyWhenItIsRead() {
        Held held = held(Arrays.asList("a", null), new HashMap<>(Collections.singletonMap("k", null)));
        List<String> texts = FieldsTest_FactsFields.Meaning.Held_texts(held);
        assertThat(texts.size()).isEqualTo(2);
        assertThat(texts.get(0)).isEqualTo("a");
        assertFails(() -> texts.get(1), "an element of the field Held.texts is null");
        Map<String, Long> counts = FieldsTest_FactsFields.Meaning.Held_counts(held);
        assertThat(List.copyOf(counts.keySet())).containsExactly("k");
        assertFails(() -> assertThat(counts.get("k")).isNull(), "a value in the field Held.counts is null");
    }

    @Test
    void aGenericRecordHasFormsForEachWayInWhichItIsUsed() {
        assertThat(read("Box_Integer_value", new Box<>(1, List.of(2)))).isEqualTo(1L);
        assertThat(read("Box_Integer_more", new Box<>(1, List.of(2)))).isEqualTo(List.of(2L));
        assertThat(form("Facts_named").result()).hasToString("Box<Named>");
        assertThat(form("Box_Named_more").result()).hasToString("List<Named>");
    }

    @Test
    void aPlainClassOffersItsPublicGettersAndNothingElse() {
        assertThat(RULES.forms())
                .map(Form::name)
                .filteredOn(name -> name.startsWith("Dog_") || name.startsWith("BigDecimal"))
                .containsExactly("Dog_URL", "Dog_default", "Dog_name", "Dog_tag", "Dog_wild");
        assertThat(form("Dog_name").result()).hasToString("String");
        assertThat(read("Dog_tag", new Dog())).isEqualTo(7L);
        assertFails(() -> read("Dog_URL", new Dog()), "the form 'Dog_URL' failed: IOException 'offline'");
    }

    @Test
    void fieldsMayDifferOnlyInCaseOrUnderscores() {
        assertThat(List.of("ab", "aB", "a_b", "ab_", "x0"))
                .map(field -> read("Alike_" + field, new Alike(1, 2, 3, 4, 5)))
                .containsExactly(1L, 2L, 3L, 4L, 5L);
    }

    @Test
    void anEnumHasLiteralsComparisonsAndNames() {
        assertThat(Eval.<Boolean>run(
                        RULES.term(s -> s.Tier_equal(s.Tier_literal(Tier.GOLD), s.Tier_literal(Tier.GOLD)))))
                .isTrue();
        assertThat(Eval.<Boolean>run(
                        RULES.term(s -> s.Tier_notEqual(s.Tier_literal(Tier.GOLD), s.Tier_literal(Tier.GOLD)))))
                .isFalse();
        assertThat(read("BillingStatus_name", Billing.Status.PAID)).isEqualTo("PAID");
        assertThat(read("Status_name", Status.SENT)).isEqualTo("SENT");
    }

    @Test
    void formerNamesReachTheFormsTheTypesAndTheConstants() {
        assertThat(form("User_age").writing().formerNames())
                .containsExactly("User_years", "Customer_age", "Customer_years");
        assertThat(form("has_User_age").writing().fieldNames()).containsExactly("age", "years");
        assertThat(RULES.dialect().typeNames()).containsEntry(User.class, List.of("User", "Customer"));
        Parameter.Literal tier =
                (Parameter.Literal) form("Tier_literal").parameters().getFirst();
        assertThat(tier.codec().read("PREMIUM")).isEqualTo(Tier.GOLD);
    }

    @Test
    void aFieldKeepsItsJavadocAndItsDeprecation() {
        assertThat(form("User_age").writing().documentation()).isEqualTo("in whole years, >= 0");
        assertThat(form("Dog_default").writing().documentation()).isEqualTo("Its kind.");
        assertThat(form("Dog_default").writing().deprecation()).hasValue("ask for name");
    }

    private static Held held(List<@Nullable String> texts, Map<String, @Nullable Integer> counts) {
        return new Held(new TreeSet<>(Set.of(2, 1)), texts, Map.of(7, List.of(0.5f)), counts, Map.of(Set.of(3), 'c'));
    }

    private static Form form(String name) {
        return RULES.form(name).orElseThrow();
    }

    private static Object read(String form, Object owner) {
        return form(form).meaning().apply(owner);
    }

    private static void assertFails(ThrowingCallable reading, String message) {
        assertThatThrownBy(reading).isInstanceOfSatisfying(SymanticsException.class, e -> {
            assertThat(e.problem().kind()).isEqualTo(ProblemKind.FAILURE);
            assertThat(e.problem().message()).isEqualTo(message);
        });
    }
}
