package dev.symantics.metad;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
}
