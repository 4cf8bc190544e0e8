package dev.symantics.serialize;

import static example.notes.NotesSymLang.NOTES_SYM;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DotTest {
    @Test
    void eachVariableIsLinkedToItsOwnBinder() {
        String dot =
                Dot.write(Text.read("\\x -> (\\(x : Int) -> x) x", NOTES_SYM).get());

        assertThat(dot)
                .contains("n0 [label=\"lam x0\"", "n2 [label=\"lam (x1 : Int)\"")
                .contains("n3 [label=\"x1\"]", "n4 [label=\"x0\"]");
        assertThat(dot.substring(dot.indexOf("style=dashed")).lines().skip(1))
                .containsExactly("  n3 -> n2;", "  n4 -> n0;", "}");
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
