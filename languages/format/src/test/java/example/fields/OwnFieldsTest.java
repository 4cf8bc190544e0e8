package example.fields;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.symantics.format.Format.sprintf;
import static dev.symantics.format.Format.sscanf;
import static example.fields.Hex.HEX;
import static example.fields.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.symantics.Kind2;
import dev.symantics.format.Arg;
import dev.symantics.format.Field;
import dev.symantics.format.Format;
import dev.symantics.format.LayoutSym;
import dev.symantics.format.OpenFormatSym;
import dev.symantics.format.Width;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class OwnFieldsTest {
    @Test
    void aNewFieldPrintsScansAndShows() {
        // snippet format-open
        var color = Format.open(f -> f.seq(f.lit("#"), hex(f)));

        assertThat(sprintf(color, 255L)).isEqualTo("#ff");
        assertThat(sscanf("#ff", color)).containsExactly(255L);
        assertThat(color).hasToString("#%x");
        // end snippet
        assertThat(sscanf("#00FF", color)).containsExactly(255L);
        assertThat(color.scan("#zz").getLeft()).hasToString("1:2: expected a hexadecimal number, found 'zz'");
    }

    @Test
    void itDoesNotCompileWithAString() {
        assertThat(printing("255L")).succeeded();
        assertThat(printing("\"ff\"")).hadErrorContainingMatch("no suitable method|incompatible types");
    }

    @Test
    void itLeavesWhatTheRestNeedsAndTakesAWidth() {
        var padded = Format.open(f -> f.seq(f.field(HEX.padded(Width.right(4))), f.field(HEX.padded(Width.left(3)))));

        assertThat(sscanf("cafe", Format.open(f -> f.seq(hex(f), f.lit("fe"))))).containsExactly(0xcaL);
        assertThat(sprintf(padded, 255L, 10L)).isEqualTo("  ffa  ");
        assertThat(sscanf("  ffa  ", padded, List::of)).containsExactly(List.of(255L, 10L));
        assertThat(padded).hasToString("%4x%-3x");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HEX.padded(Width.left(2)).padded(Width.left(3)));
    }

    @Test
    void aFieldAlsoWorksAlone() {
        Field<Long> wide = HEX.padded(Width.right(4));

        assertThat(wide.print(255L)).isEqualTo("  ff");
        assertThat(wide.read("  ff")).contains(255L);
        assertThat(wide.read("ff")).isEmpty();
        assertThat(wide.name()).isEqualTo("a hexadecimal number in 4 columns");
    }

    @Test
    void aTextThatMatchesButHasNoValueIsAProblem() {
        var date = Field.of("a date", "%F", "\\d{4}-\\d\\d-\\d\\d", LocalDate::toString, LocalDate::parse);
        var due = Format.open(f -> f.seq(f.lit("due "), f.field(date)));

        assertThat(sscanf("due 2024-02-29", due)).containsExactly(LocalDate.of(2024, 2, 29));
        assertThat(due.scan("due 2023-02-30").getLeft()).hasToString("1:5: expected a date, found '2023-02-30'");
    }

    @Test
    void everyAlternativeOfAPatternIsTriedTheEmptyOneToo() {
        var unit = Field.of("a unit", "%s", "|m|min|minutes", text -> text, text -> text);
        var amount = Format.open(f -> f.seq(f.int_(), f.field(unit), f.lit(".")));

        for (String each : List.of("", "m", "min", "minutes")) {
            assertThat(sscanf("5" + each + ".", amount, (n, u) -> u)).containsExactly(each);
        }
    }

    @Test
    void anInterpreterOfYoursNeedsTheOpenSyntaxOnlyForAnOpenPattern() {
        var open = Format.open(f -> f.seq(hex(f), f.lit(" "), f.text()));

        assertThat(Format.of(f -> f.seq(f.int_(), f.char_())).interpret(new Counting()))
                .isEqualTo(new Count<>(2));
        assertThat(open.interpret(new OpenCounting())).isEqualTo(new Count<>(2));
        assertThatThrownBy(() -> open.interpret(new Counting()))
                .hasMessageContaining("needs an interpreter that implements OpenFormatSym");
    }

    private static Compilation printing(String argument) {
        return Compiler.javac().withOptions("-proc:none").compile(JavaFileObjects.forSourceString("Use", """
                import dev.symantics.format.Format;
                class Use {
                    String use() {
                        var color = Format.open(f -> f.seq(f.lit("#"), example.fields.Hex.hex(f)));
                        return Format.sprintf(color, %s);
                    }
                }
                """.formatted(
                        argument)));
    }

    private record Count<A, B>(int fields) implements Kind2<Counting, A, B> {}

    private static class Counting implements LayoutSym<Counting> {
        @Override
        public <A> Count<A, A> lit(String text) {
            return new Count<>(0);
        }

        @Override
        public <A> Count<A, Arg<Long, A>> int_() {
            return new Count<>(1);
        }

        @Override
        public <A> Count<A, Arg<Long, A>> int_(Width width) {
            return int_();
        }

        @Override
        public <A> Count<A, Arg<Character, A>> char_() {
            return new Count<>(1);
        }

        @Override
        public <A> Count<A, Arg<Character, A>> char_(Width.Spaces width) {
            return char_();
        }

        @Override
        public <A> Count<A, Arg<Double, A>> decimal(Width width, int precision) {
            return new Count<>(1);
        }

        @Override
        public <A, B, C> Count<A, C> seq(Kind2<Counting, B, C> p1, Kind2<Counting, A, B> p2) {
            return new Count<>(((Count<B, C>) p1).fields + ((Count<A, B>) p2).fields);
        }
    }

    private static final class OpenCounting extends Counting implements OpenFormatSym<Counting> {
        @Override
        public <X, A> Count<A, Arg<X, A>> field(Field<X> field) {
            return new Count<>(1);
        }
    }
}
