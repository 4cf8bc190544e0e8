package dev.symantics.dyn;

import static dev.symantics.dyn.JoinedTest_ChecksLang.CHECKS;
import static dev.symantics.dyn.JoinedTest_PathsLang.PATHS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.symantics.Language;
import dev.symantics.Term;
import dev.symantics.base.ExpSym;
import dev.symantics.base.LamSym;
import dev.symantics.eval.Eval;
import dev.symantics.machines.Machine;
import dev.symantics.machines.StackCode;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.TermReader;
import dev.symantics.staging.Jvm;
import dev.symantics.type.Type;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The extension needs no other: it joins the standard language, and its parts join a user's. */
class JoinedTest {
    private static final JsonElement INPUT =
            JsonParser.parseString("{\"order\": {\"paid\": true, \"lines\": [{\"quantity\": 2}, {\"quantity\": 3}]}}");

    @Language
    interface Checks<R> extends Pcf<R>, DynSym<R> {}

    @Language
    interface Paths<R> extends LamSym<R>, ExpSym<R>, DynConversionSym<R>, DynAccessSym<R>, DynInputSym<R> {}

    @ParameterizedTest
    @ValueSource(
            strings = {
                "order.lines.all(l, l.quantity >= 1)",
                "order.lines[0].quantity * 10 + size(order.lines) == 22",
                "let lines = order.lines in if order.paid then lines.map(l, l.quantity) == [2, 3] else false",
                "!has(order.coupon) && order.?coupon.orValue(null) == null",
                "[1, true] != [1, 2]"
            })
    void withTheStandardLanguage(String text) {
        Term<?, Function<DynInputs, Boolean>> rule = TermReader.of(CHECKS)
                .withInputs(DynInputs.class)
                .read(text, Type.BOOL)
                .get();

        assertThat(List.of(Eval.run(rule), Jvm.run(rule), StackCode.run(rule), Machine.run(rule)))
                .allMatch(function -> function.apply(DynInputs.of(INPUT)));
    }

    @Test
    void withAUsersLanguage() {
        Term<?, Function<DynInputs, Long>> sum = TermReader.of(PATHS)
                .withInputs(DynInputs.class)
                .read("order.lines[1].quantity + 1", Type.INT)
                .get();

        assertThat(Eval.run(sum).apply(DynInputs.of(INPUT))).isEqualTo(4);
    }
}
