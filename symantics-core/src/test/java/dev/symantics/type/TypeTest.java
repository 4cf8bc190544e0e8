package dev.symantics.type;

import static dev.symantics.base.SymanticsLang.SYMANTICS;
import static dev.symantics.type.Type.BOOL;
import static dev.symantics.type.Type.INT;
import static dev.symantics.type.Type.function;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Term;
import dev.symantics.base.Symantics;
import dev.symantics.eval.Eval;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TypeTest {
    private record Box<A>(A content) {}

    @Test
    void typesPrintWithVariablesInOrderOfAppearance() {
        Type<?> a = Type.variable(7);
        Type<?> b = Type.variable(3);
        assertThat(function(function(a, b), function(Type.list(a), b))).hasToString("(a -> b) -> List<a> -> b");
        assertThat(new TypeToken<Map<String, Box<Function<Long, Boolean>>>>() {}.type())
                .hasToString("Map<String, Box<Int -> Bool>>");
    }

    @Test
    void oneTypeMadeInTwoWaysIsEqual() {
        assertThat(new TypeToken<List<Long>>() {}.type()).isEqualTo(Type.list(Type.of(long.class)));
        assertThat(Type.list(INT)).isNotEqualTo(Type.list(BOOL));
    }

    @Test
    void aGenericClassNeedsItsArguments() {
        assertThatThrownBy(() -> Type.of(List.class)).hasMessageContaining("takes 1 type arguments, not 0");
        assertThatThrownBy(() -> new TypeToken<List<?>>() {}.type()).hasMessageContaining("cannot capture ?");
    }

    @Test
    void aTypeThatDoublesSixtyTimesIsComparedAndPrintedQuickly() {
        assertThat(doubled(INT)).isEqualTo(doubled(INT)).isNotEqualTo(doubled(BOOL));
        assertThat(doubled(INT).toString()).hasSize(1_003).endsWith("...");
    }

    @Test
    void equalityGivesASafeCast() {
        Equal<List<Long>, List<Long>> same =
                Type.list(INT).sameAs(Type.list(INT)).orElseThrow();
        assertThat(same.andThen(same.reversed()).cast(List.of(1L))).containsExactly(1L);
        assertThat(INT.sameAs(BOOL)).isEmpty();
        assertThat(Type.variable(0).sameAs(Type.variable(0))).isEmpty();
    }

    @Test
    void aDynamicOpensOnlyAtItsOwnType() {
        Dynamic<?> successor = new Dynamic<>(function(INT, INT), n -> n + 1);
        assertThat(successor.as(function(INT, INT)).get().apply(41L)).isEqualTo(42);
        assertThat(successor.as(INT).getLeft().message()).isEqualTo("expected Int, found Int -> Int");
    }

    @Test
    void aTermOfUnknownTypeIsCastToAnyInstanceOfItsType() {
        Term<Symantics<?>, ?> identity = SYMANTICS.term(s -> s.lam(x -> x));
        assertThat(identity.type()).hasToString("a -> a");
        Term<Symantics<?>, Function<Long, Long>> onInts =
                identity.as(function(INT, INT)).get();
        assertThat(Eval.run(onInts).apply(7L)).isEqualTo(7);
        assertThat(onInts.type()).hasToString("Int -> Int");
        assertThat(identity.as(function(INT, BOOL)).getLeft().found()).contains("a -> a");
    }

    @Test
    void aStatedTypeNarrowsTheInferredOne() {
        assertThat(SYMANTICS.term(s -> s.lam(BOOL, x -> x)).type()).hasToString("Bool -> Bool");
    }

    private static Type<?> doubled(Type<?> base) {
        Type<?> type = base;
        for (int i = 0; i < 60; i++) {
            type = function(type, type);
        }
        return type;
    }
}
