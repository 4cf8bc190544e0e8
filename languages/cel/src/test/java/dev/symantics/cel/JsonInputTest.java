package dev.symantics.cel;

import static dev.symantics.cel.CelLang.CEL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import dev.symantics.Limits;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.dyn.Dyn;
import dev.symantics.dyn.DynInputs;
import dev.symantics.eval.Eval;
import dev.symantics.serialize.JsonValues;
import dev.symantics.serialize.TermReader;
import dev.symantics.staging.Jvm;
import dev.symantics.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** JSON as a rule's input, with no records. */
class JsonInputTest {
    private static final String JSON =
            "{\"user\": {\"age\": 30, \"roles\": [\"buyer\"], \"nick\": null}, \"size\": 2.5}";

    static List<Object> theSameObject() {
        Map<String, Object> user = new HashMap<>(Map.of("age", 30, "roles", Set.of("buyer")));
        user.put("nick", null);
        return List.of(
                JsonParser.parseString(JSON),
                JsonValues.readObject(Source.of(JSON), Limits.DEFAULT).get(),
                Map.of("user", user, "size", 2.5f));
    }

    @Test
    void anInputHasAName() {
        // snippet cel-json
        Term<?, ?> rule = TermReader.of(CEL)
                .withInput("order", Dyn.TYPE)
                .read("order.lines.all(l, l.quantity >= 1)", Type.BOOL)
                .get();
        Predicate<Dyn> valid = Jvm.compile(rule, Predicate.class, Limits.DEFAULT.withMaxSteps(100_000));
        boolean ok = valid.test(Dyn.of(JsonParser.parseString("{\"lines\": [{\"quantity\": 2}]}")));
        // end snippet

        assertThat(ok).isTrue();
        assertThat(valid).rejects(Dyn.of(Map.of("lines", List.of(Map.of("quantity", 0)))));
    }

    @ParameterizedTest
    @MethodSource("theSameObject")
    void theKeysOfOneObjectAreInputs(Object object) {
        String text = "user.age + 1 == 31 && 'buyer' in user.roles && user.nick == null"
                + " && size * 2.0 == 5.0 && has(user) && !has(coupon) && has(user.nick)";
        Term<?, ?> rule = TermReader.of(CEL)
                .withInputs(DynInputs.class)
                .read(text, Type.BOOL)
                .get();

        for (Engine engine : Engine.values()) {
            assertThat(engine.run(rule, Limits.DEFAULT, DynInputs.of(object))).isEqualTo(true);
        }
    }

    @Test
    void aMissingKeyFailsAtItsPlace() {
        Function<DynInputs, Boolean> rule = Eval.run(TermReader.of(CEL)
                .withInputs(DynInputs.class)
                .read("1 < usr.age", Type.BOOL)
                .get());

        assertThatThrownBy(() -> rule.apply(DynInputs.of(JsonParser.parseString(JSON))))
                .hasMessage("1:5: there is no input 'usr'");
    }
}
