package dev.symantics.machines;

import static dev.symantics.machines.ExtraLang.EXTRA;
import static dev.symantics.machines.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Limits;
import dev.symantics.Term;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MachineTest extends EngineContract {
    @Override
    <A> A run(Term<?, A> term, Limits limits) {
        return Machine.run(term, limits);
    }

    @Test
    void trace() {
        // snippet machines-trace
        List<String> states = new ArrayList<>();
        Term<Pcf<?>, Long> term = PCF.term(s -> s.let(s.lit(6), x -> s.mul(x, s.lit(7))));

        assertThat(Machine.trace(term, Limits.DEFAULT, states::add)).isEqualTo(42);
        assertThat(states)
                .containsExactly(
                        "eval ((\\x0 -> (x0 * 7)) 6) | env [] | stack [] | STOP",
                        "eval (\\x0 -> (x0 * 7)) | env [] | stack [] | ARG 6 : STOP",
                        "continue | stack [<\\x0 -> (x0 * 7)>] | ARG 6 : STOP",
                        "eval 6 | env [] | stack [] | FUN <\\x0 -> (x0 * 7)> : STOP",
                        "continue | stack [6] | FUN <\\x0 -> (x0 * 7)> : STOP",
                        "eval (x0 * 7) | env [x0 = 6] | stack [] | STOP",
                        "eval x0 | env [x0 = 6] | stack [] | FORM mul 7 : STOP",
                        "continue | stack [6] | FORM mul 7 : STOP",
                        "eval 7 | env [x0 = 6] | stack [6] | FORM mul : STOP",
                        "continue | stack [7, 6] | FORM mul : STOP",
                        "continue | stack [42] | STOP");
        // end snippet
    }

    @Test
    void aTraceFollowsMeaningsThatCallBackAndKeepsTextOnOneLine() {
        List<String> states = new ArrayList<>();

        Machine.trace(EXTRA.term(s -> s.alias(s.text("a\nb"), x -> x)), Limits.DEFAULT, states::add);

        assertThat(states)
                .startsWith("eval alias({text(\"a\\nb\")}, \\x0 -> x0) | env [] | stack [] | STOP")
                .contains("eval x0 | env [x0 = <thunk text(\"a\\nb\")>] | stack [] | STOP")
                .endsWith("continue | stack ['a\\u000Ab'] | STOP");
    }

    @ParameterizedTest
    @EnumSource(names = {"LEFT_SUM", "LET", "LIST"})
    void aHugeStateIsCutShort(Chain chain) {
        List<String> states = new ArrayList<>();

        assertThatThrownBy(() -> Machine.trace(chain.term(), Limits.DEFAULT.withMaxSteps(1000), states::add))
                .hasMessageContaining("step limit");
        assertThat(states).hasSize(1001).allMatch(line -> line.length() < 450);
        assertThat(states.getLast()).contains("...");
    }
}
