package dev.symantics.serialize;

import static example.notes.NotesSymLang.NOTES_SYM;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DotTest {
    @Test
    void eachVariableIsLinkedToItsOwnBinder() {
        assertThat(draw("\\x -> (\\(x : Int) -> x) x"))
                .map(line -> line.replaceAll("(, \\w+color|, color).*", "..."))
                .containsExactly(
                        "n0 [label=\"lam x0\"...",
                        "n0 -> n1;",
                        "n1 [label=\"app\"];",
                        "n1 -> n2;",
                        "n2 [label=\"lam (x1 : Int)\"...",
                        "n2 -> n3;",
                        "n3 [label=\"x1\"...",
                        "n3 -> n2 [style=dashed...",
                        "n1 -> n4;",
                        "n4 [label=\"x0\"...",
                        "n4 -> n0 [style=dashed...");
    }

    @Test
    void edgesAreNamedWhereOrderIsNotEnough() {
        assertThat(draw("between 1 and 2")).contains("n0 -> n1 [label=\" low\"];", "n0 -> n2 [label=\" high\"];");
    }

    @Test
    void aUsersTextStaysText() {
        assertThat(draw("""
                "\\"]; \\\\N &lt;\\n"
                """)).containsExactly("""
                n0 [label="\\"\\\\\\"]; \\\\\\\\N &amp;lt;\\\\n\\""];""");
        assertThat(draw('"' + "long ".repeat(10_000) + '"').getFirst()).hasSizeLessThan(80);
    }

    /** The statements after those that set the style. */
    private static List<String> draw(String text) {
        return Dot.write(Text.read(text, NOTES_SYM).get())
                .lines()
                .map(String::strip)
                .filter(line -> line.matches("n\\d.*"))
                .toList();
    }
}
