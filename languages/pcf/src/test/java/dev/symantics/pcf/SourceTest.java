package dev.symantics.pcf;

import static dev.symantics.pcf.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.TermReader;
import dev.symantics.type.Type;
import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Terms of the standard language as source, and its texts formatted. */
class SourceTest {
    private static final TermReader<Pcf<?>> READER = TermReader.of(PCF);

    private static String formatted(String text) {
        String once = READER.format(Source.of(text)).get();
        assertThat(READER.format(Source.of(once)).get()).isEqualTo(once);
        return once;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 - 2 - (3 - 4)",
                "lit(-1) * -1",
                "- -1",
                "-9223372036854775808",
                "let rate = 1 in \\price (n : Int) -> rate + price * n",
                "1 + (if true then 1 else 2) + if true then 3 else 4",
                "\\f -> f (-1) (f 1 2)",
                "\\x x -> x",
                "fix fib. \\n -> if n < 2 then n else fib (n - 1) + fib (n - 2)"
            })
    void aTermComesBackAsItWasWritten(String text) {
        assertThat(READER.source(READER.read(text).get())).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        ((1) + (2 * 3)); 1 + 2 * 3
        add(1, neg(2)); 1 - 2
        (\\x -> x) 1; let x = 1 in x
        ["lam", "then", ["var", "then"]]; \\then1 -> then1
        ["lam", "unit price", ["lam", "unit1", ["var", "unit price"]]]; \\unit2 unit1 -> unit2
        ["lam", "lit", ["add", ["var", "lit"], ["lit", -1]]]; \\lit1 -> lit1 + lit(-1)
        """)
    void aTermIsWrittenAsPlainlyAsItCanBe(String given, String text) {
        assertThat(READER.source(READER.read(given).get())).isEqualTo(text);
    }

    @Test
    void inputsAreLeftOutAndListed() {
        var reader = READER.withInput("age", Type.INT)
                .withInput("unused", Type.INT)
                .withLibrary(Source.of("shared", "adult = age >= 18"));
        Term<Pcf<?>, ?> rule = reader.read("let age = 1 in adult && age > 0").get();

        assertThat(reader.source(rule)).isEqualTo("let age1 = 1 in age >= 18 && age1 > 0");
        assertThat(reader.reads(rule)).containsExactly("age");
        assertThat(Json.writeWithNames(rule)).contains("[\"lam\", \"age1\",", "[\"var\", \"age\"]");
        assertThat(Json.write(Json.read(Json.writePrettyWithNames(rule), PCF).get()))
                .isEqualTo(Json.write(rule));
        assertThatThrownBy(() -> reader.source(READER.read("1").get()))
                .hasMessageContaining("does not take the reader's inputs");
    }

    @Test
    void aFunctionThatIsNoLambdaIsAppliedToTheInputs() {
        assertThat(READER.withInput("n", Type.INT)
                        .source(READER.read("let k = 2 in \\x -> k * x").get()))
                .isEqualTo("(let k = 2 in \\x -> k * x) n");
    }

    @Test
    void formattingKeepsSpellingsBracketsAndComments() {
        assertThat(formatted("# top\n\n\n\\( x:Int->Int )->(x  8.0)+neg (1)-  -2 # end"))
                .isEqualTo("# top\n\n\\(x : Int -> Int) -> (x 8.0) + neg(1) - -2 # end\n");
        assertThat(formatted("a&& # why\r\nb\r\n")).isEqualTo("a # why\r\n  && b\r\n");
    }

    @Test
    void longBindingsAndConditionsAreBroken() {
        String text = """
                let priceAfterDiscount = \\quantity unitPrice ->
                  if quantity >= 1000 then quantity * unitPrice - largeDiscount
                  else if quantity >= 100 then quantity * unitPrice - smallDiscount
                  else quantity * unitPrice
                in
                let shipping = 5 in
                priceAfterDiscount 10 2 + shipping
                """;

        assertThat(formatted(text.replaceAll("\n *", " "))).isEqualTo(text);
    }

    @Test
    void aLibraryKeepsItsDefinitionsAtTheMargin() {
        String library =
                "# shared\n\n\ntwice( f,x )=f(f x)   # any f\n# the limit\nmost=1+\n# at the margin\n 2\n\nbig=(1\n)";
        String tidy =
                "# shared\n\ntwice(f, x) = f(f x) # any f\n# the limit\nmost =\n  1\n    # at the margin\n    + 2\n\nbig = (1)\n";

        assertThat(READER.formatLibrary(Source.of(library)).get()).isEqualTo(tidy);
        assertThat(READER.formatLibrary(Source.of(tidy)).get()).isEqualTo(tidy);
    }

    @Test
    void whatIsNoTextIsRefused() {
        Source damaged = Source.read(
                        "file",
                        new ByteArrayInputStream(new byte[] {'1', ' ', '#', (byte) 0x81, (byte) 0xC3, (byte) 0xA9}),
                        Limits.DEFAULT)
                .get();

        assertThat(READER.format(Source.of("[\"lit\", 1]")).describe()).contains("stored term");
        assertThat(READER.format(Source.of("1 +")).problems())
                .map(Problem::kind)
                .containsExactly(ProblemKind.SYNTAX);
        assertThat(READER.format(damaged).problems()).map(Problem::kind).containsExactly(ProblemKind.INPUT);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"'1 - (';')'", "'';' + 1'", "'let x = 1 in ';''", "'if true then ';' else 0'"})
    void deepTermsGiveTextInStepWithTheirSize(String before, String after) {
        String text = before.repeat(5_000) + "1" + after.repeat(5_000);
        Term<Pcf<?>, ?> term = READER.read(text).get();
        String source = READER.source(term);

        assertThat(source.length()).isLessThan(2 * text.length());
        assertThat(READER.read(source).get().key()).isEqualTo(term.key());
        assertThat(formatted(text).length()).isLessThan(2 * text.length());
    }
}
