package dev.symantics.metad;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Whole programs, in which a comment {@code --> v} gives the value of the expression above it. */
class ProgramsTest {
    @ParameterizedTest
    @FieldSource("dev.symantics.metad.Programs#ALL")
    void givesTheValuesInItsCommentsAndTheyCheckAgain(String name) {
        String text = Programs.file(name + ".metad");
        List<String> stated = text.lines()
                .filter(line -> line.startsWith("--> "))
                .map(line -> line.substring("--> ".length()))
                .toList();

        assertThat(Programs.read(text).run()).isNotEmpty().isEqualTo(stated);
        Programs.assertValuesCheckAgain(text, stated);
    }

    @Test
    void aProgramGivesItsTypesAndItsValues() {
        // snippet metad
        MetadProgram program = MetadProgram.read("let c = <1 + 2> in <~c + ~c>").get();

        assertThat(program.types()).containsExactly("Code Int");
        assertThat(program.run()).containsExactly("<1 + 2 + (1 + 2)>");
        // end snippet
    }

    @Test
    void codeWhoseArmHasBecomeStuckRunsButDoesNotCheckAgain() {
        String program = Programs.file("vectors.metad") + """
                fun isEmpty [n:Nat] : Code (Vec n -> Int) = <fn (v:Vec n) => case v of { Nil => 1 }>
                fun code : Code (forall a b:Nat. Vec (Plus a b) -> Int) = <fn [a b:Nat] => ~(isEmpty [Plus a b])>
                """;

        assertThat(Programs.run(program + "run <~code [Z, Z] Nil>")).isEqualTo("1");
        assertThat(MetadProgram.read(program + Programs.run(program + "code"))
                        .getLeft()
                        .message())
                .startsWith("the arm 'Nil' is stuck");
    }
}
