package dev.symantics.dyn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonNull;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DynTest {
    @Test
    void aWholeNumberThatFitsIsALong() {
        Dyn numbers = Dyn.of(JsonParser.parseString("[1, 9007199254740993, 9223372036854775808, 1.0, 1e2]"));

        assertThat(numbers.asList()).extracting(Dyn::value).containsExactly(1L, 9007199254740993L, 0x1p63, 1.0, 100.0);
    }

    @Test
    void javasValuesComeDownToAFewClasses() {
        Object[] values = {
            (short) 1, BigInteger.TWO, 0.1f, 'c', Thread.State.NEW, JsonNull.INSTANCE, null, new BigDecimal("0.10")
        };

        assertThat(Dyn.of(values).asList())
                .extracting(Dyn::value)
                .containsExactly(1L, 2L, 0.1, "c", "NEW", null, null, new BigDecimal("0.10"));
    }

    @Test
    void equalValuesHashAlike() {
        Dyn tree = Dyn.of(JsonParser.parseString("{\"a\": [1.0, null]}"));

        assertThat(Dyn.of(Map.of("a", Arrays.asList(1, null))))
                .isEqualTo(tree)
                .hasSameHashCodeAs(tree)
                .isNotEqualTo(Dyn.of(Map.of("a", List.of(1, 2))));
        assertThat(Dyn.of(0)).isEqualTo(Dyn.of(-0.0)).hasSameHashCodeAs(Dyn.of(-0.0));
    }

    @Test
    void aValueOfAnotherTypeIsAFailure() {
        assertThatThrownBy(() -> Dyn.of(1.0).as(Long.class)).hasMessage("expected Int, found Double");
        assertThatThrownBy(() -> DynInputs.of(List.of())).hasMessage("expected Map, found List");
    }

    @Test
    void viewsDoNotPileUp() {
        List<Dyn> list = List.of(Dyn.of(1));
        Map<Dyn, Dyn> map = Map.of(Dyn.of("a"), Dyn.of(1));
        for (int i = 0; i < 100_000; i++) {
            list = Dyn.of(DynConversionSym.Meaning.dynElements(list)).asList();
            map = DynConversionSym.Meaning.dynKeys(DynConversionSym.Meaning.dynValues(map));
        }

        assertThat(list.getFirst()).isEqualTo(map.get(Dyn.of("a")));
    }

    @Test
    void itsTextIsShort() {
        Object shared = "leaf";
        for (int i = 0; i < 30; i++) {
            shared = List.of(shared, shared);
        }

        assertThat(Dyn.of(JsonParser.parseString("{\"a\": [1, \"b\", null]}")))
                .hasToString("{\"a\": [1, \"b\", null]}");
        assertThat(Dyn.of(shared).toString()).endsWith("...").hasSize(1_003);
    }
}
