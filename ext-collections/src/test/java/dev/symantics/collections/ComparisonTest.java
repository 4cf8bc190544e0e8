package dev.symantics.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private enum Color {
        RED
    }

    @Test
    void numbersAreEqualByValue() {
        List<Number> threes = List.of(3, 3L, 3.0, 3f, (byte) 3, BigInteger.valueOf(3), new BigDecimal("3.00"));

        for (Number a : threes) {
            assertThat(threes).allMatch(b -> Comparison.equal(a, b));
            assertThat(Comparison.equal(a, 3.5)).isFalse();
            assertThat(Comparison.order(a, new BigDecimal("3.000000000000000000001"))
                            .getAsInt())
                    .isNegative();
        }
        assertThat(Comparison.equal(0.3, new BigDecimal("0.30"))).isTrue();
        assertThat(Comparison.equal(Long.MAX_VALUE, Long.MAX_VALUE - 1)).isFalse();
        assertThat(Comparison.order(new BigDecimal("1e999"), Double.POSITIVE_INFINITY)
                        .getAsInt())
                .isNegative();
    }

    @Test
    void nanEqualsNothingAndHasNoOrder() {
        List<Double> nan = List.of(Double.NaN);

        assertThat(Comparison.equal(nan, nan)).isFalse();
        assertThat(Comparison.order(1, Double.NaN)).isEmpty();
    }

    @Test
    void containersAreEqualByTheirContents() {
        Object left = Map.of(1, Arrays.asList(Optional.of(new BigDecimal("0.3")), null));

        assertThat(Comparison.equal(left, Map.of(1L, Arrays.asList(Optional.of(new BigDecimal("0.30")), null))))
                .isTrue();
        assertThat(Comparison.equal(left, Map.of(1L, Arrays.asList(Optional.empty(), null))))
                .isFalse();
        assertThat(Comparison.equal(Collections.singletonMap("a", null), Collections.singletonMap("a", null)))
                .isTrue();
        assertThat(Comparison.equal(Collections.singletonMap("a", null), Collections.singletonMap("b", null)))
                .isFalse();
    }

    @Test
    void aKeyIsFoundInAnyKindOfMap() {
        assertThat(Comparison.find(Map.of(1, "int"), 1L, null)).isEqualTo("int");
        assertThat(Comparison.find(new TreeMap<>(Map.of(1, "sorted")), 1.0, null))
                .isEqualTo("sorted");
        assertThat(Comparison.find(Map.of(Color.RED, "enum"), "RED", null)).isEqualTo("enum");
        assertThat(Comparison.find(Map.of(BigDecimal.ONE, "decimal"), new BigDecimal("1.0"), null))
                .isEqualTo("decimal");
        assertThat(Comparison.find(Collections.<String, String>singletonMap("a", null), "a", "null"))
                .isEqualTo("null");
        assertThat(Comparison.find(new TreeMap<>(Map.of("a", "text")), 1L, null))
                .isNull();
        assertThat(Comparison.find(Map.of("a", "text"), null, null)).isNull();
    }
}
