package example.staging;

import static example.staging.PcfLang.PCF;
import static example.staging.Programs.problem;
import static example.staging.Programs.read;
import static example.staging.ShopLang.SHOP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Term;
import dev.symantics.serialize.Text;
import dev.symantics.staging.Jvm;
import dev.symantics.type.TypeToken;
import example.staging.Shop.Order;
import java.io.IOException;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterfacesTest {
    // snippet staging-interface
    interface Price {
        long of(long quantity, long unit, long shipping);
    }
    // end snippet

    public interface Rule extends Predicate<Order> {}

    public interface Repeated extends Predicate<Order> {
        @Override
        boolean test(Order order);
    }

    private interface Awkward {
        Function<Long, Long> call(boolean negate, Long step) throws IOException;
    }

    @Test
    void aGenericInterfaceNeedsNoCast() {
        // snippet staging-predicate
        Term<Shop<?>, Function<Order, Boolean>> rule = SHOP.term(s -> s.lam(o -> s.gt(s.total(o), s.lit(99))));
        Predicate<Order> isLarge = Jvm.compile(rule, Predicate.class);

        assertThat(isLarge.test(new Order(100))).isTrue();
        // end snippet
    }

    @Test
    void theUsersOwnInterface() {
        // snippet staging-compile
        Term<Pcf<?>, ?> term = Text.read("\\n -> \\unit -> \\shipping -> n * unit + shipping", PCF)
                .get();
        Price price = Jvm.compile(term, Price.class);

        assertThat(price.of(3, 12, 6)).isEqualTo(42);
        // end snippet
    }

    @ParameterizedTest
    @ValueSource(longs = {Long.MAX_VALUE, 100})
    void interfacesOfEveryShape(long steps) throws IOException {
        Limits limits = Limits.DEFAULT.withMaxSteps(steps);
        Term<Shop<?>, Function<Order, Boolean>> large = SHOP.term(s -> s.lam(o -> s.gt(s.total(o), s.lit(9))));
        Predicate<Order> predicate = Jvm.compile(large, Predicate.class, limits);
        BinaryOperator<Long> first = Jvm.compile(read("\\a -> \\b -> a"), BinaryOperator.class, limits);
        Awkward awkward = Jvm.compile(read("\\b -> \\n -> \\x -> if b then x - n else x + n"), Awkward.class, limits);

        assertThat(predicate).accepts(new Order(10)).rejects(new Order(9));
        assertThat(Jvm.compile(large, Rule.class, limits).test(new Order(10))).isTrue();
        assertThat(Jvm.compile(large, Repeated.class, limits).test(new Order(10)))
                .isTrue();
        assertThat(Jvm.compile(read("\\p -> price(p) > 9"), Rule.class, limits).test(new Order(9)))
                .isFalse();
        assertThat(first.apply(1L, 2L)).isEqualTo(1);
        assertThat(awkward.call(true, 2L).apply(44L)).isEqualTo(42);
        assertThat(Jvm.compile(read("1 < 2"), BooleanSupplier.class, limits).getAsBoolean())
                .isTrue();
        assertThat(Jvm.compile(read("\\x -> half(x)"), DoubleUnaryOperator.class, limits)
                        .applyAsDouble(3))
                .isEqualTo(1.5);
        assertThat(Jvm.compile(read("\\x -> x"), IntUnaryOperator.class, limits).applyAsInt(3))
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                LongBinaryOperator.class,
                LongPredicate.class,
                LongSupplier.class,
                IntUnaryOperator.class,
                ToIntFunction.class,
                DoubleSupplier.class,
                Predicate.class,
                Consumer.class,
                Rule.class,
                Price.class
            })
    void anInterfaceThatDoesNotFitIsRefused(Class<Object> type) {
        Problem problem = problem(() -> Jvm.compile(read("\\x -> x + 1"), type));

        assertThat(problem.kind()).isEqualTo(ProblemKind.TYPE);
        assertThat(problem.found()).hasValue("Int -> Int");
    }

    @Test
    void theRefusalGivesBothTypes() {
        assertThat(problem(() -> Jvm.compile(read("\\x -> x + 1"), Rule.class)).message())
                .isEqualTo("Rule needs a term of type Order -> Bool, but this one is Int -> Int");
        assertThat(problem(() -> Jvm.compile(read("\\x -> x < 1"), UnaryOperator.class))
                        .message())
                .isEqualTo("UnaryOperator needs a term of type a -> a, but this one is Int -> Bool");
        assertThat(problem(() -> Jvm.compile(read("1"), List.class)).message())
                .startsWith("java.util.List is not a functional interface");
    }

    @Test
    void aTypeTokenChecksTheTypeArguments() {
        Term<?, ?> term = read("\\o -> total(o) > 9");

        assertThat(Jvm.compile(term, new TypeToken<Predicate<Order>>() {}.type(), Limits.DEFAULT))
                .accepts(new Order(10));
        assertThat(problem(() -> Jvm.compile(term, new TypeToken<Predicate<String>>() {}.type(), Limits.DEFAULT))
                        .expected())
                .hasValue("String -> Bool");
    }
}
