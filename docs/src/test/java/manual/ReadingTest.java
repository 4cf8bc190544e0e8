package manual;

import static manual.ReadingTest_PolicyLang.POLICY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Fields;
import dev.symantics.Formerly;
import dev.symantics.Language;
import dev.symantics.Limits;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.TermReader;
import dev.symantics.type.Type;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ReadingTest {
    // snippet reading-facts
    record User(String name, @Formerly("years") int age) {}

    @Fields
    record Facts(User user, int basket) {}

    @Language
    interface Policy<R> extends Pcf<R>, ReadingTest_FactsFields<R> {}
    // end snippet

    private final TermReader.OfRecord<Policy<?>, Facts> reader =
            TermReader.of(POLICY).withInputs(Facts.class);

    @Test
    void aRuleIsAFunctionOfItsInput() {
        // snippet reading-rule
        var reader = TermReader.of(POLICY).withInputs(Facts.class).withLimits(Limits.UNTRUSTED);
        Term<Policy<?>, Function<Facts, Boolean>> rule =
                reader.read("user.age >= 18 && basket > 50", Type.BOOL).get();
        boolean allowed = Eval.run(rule).apply(new Facts(new User("a", 34), 60)); // true
        // end snippet

        assertThat(allowed).isTrue();
    }

    @Test
    void thePageShowsTheReport() throws IOException {
        // snippet reading-problems
        var result = reader.read(Source.of("adult.rule", "user.agee >= 18 && basket > true"), Type.BOOL);
        String report = result.describe();
        // end snippet

        assertThat(Files.readString(Path.of("reading.md"))).contains("```text\n" + report + "\n```");
    }

    @Test
    void aRuleUsesALibrary() {
        // snippet reading-library
        var withLibrary = reader.withLibrary(Source.of("shared", "adult(person) = person.age >= limit\nlimit = 18"));
        var term = withLibrary.read("adult(user)", Type.BOOL).get();
        // end snippet

        assertThat(Eval.run(term).apply(new Facts(new User("a", 17), 0))).isFalse();
    }

    @Test
    void aFormerNameOfAFieldReadsWithAWarning() {
        var result = reader.read("user.years");

        assertThat(result.get().key()).isEqualTo(reader.read("user.age").get().key());
        assertThat(result.warnings()).singleElement().hasToString("1:6: this field is now called 'age'");
    }
}
