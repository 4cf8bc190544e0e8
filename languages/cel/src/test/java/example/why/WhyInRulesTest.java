package example.why;

import static dev.symantics.cel.CelLang.CEL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Fields;
import dev.symantics.Language;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.cel.Cel;
import dev.symantics.dyn.Dyn;
import dev.symantics.eval.Reason;
import dev.symantics.eval.Why;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.TermReader;
import dev.symantics.type.Type;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** What {@link Why} says of rules in CEL. */
class WhyInRulesTest {
    record User(boolean active, int age, List<String> roles) {}

    @Fields
    record Facts(User user) {}

    @Language
    interface Policy<R> extends Cel<R>, WhyInRulesTest_FactsFields<R> {}

    private static final Facts FACTS = new Facts(new User(true, 34, List.of("admin", "buyer-eu", "guest")));

    private static final TermReader.OfRecord<Policy<?>, Facts> READER = TermReader.of(WhyInRulesTest_PolicyLang.POLICY)
            .withInputs(Facts.class)
            .withLibrary(Source.of("lib", "senior(person) = person.age > 60\nboth(a, b) = a && b\n"));

    private static String why(String text) {
        return Why.of(READER.read(text).get(), FACTS, Limits.UNTRUSTED).describe() + "\n";
    }

    private static Why<Object> dynamic(String text, Object data, Limits limits) {
        var reader = TermReader.of(CEL).withInput("data", Dyn.TYPE);
        return Why.applying(
                reader.read(text).get(), function -> reader.apply(function, Map.of("data", Dyn.of(data))), limits);
    }

    @Test
    void aTestThatDidNotDecideIsLeftOut() {
        // snippet why-rule
        Term<Policy<?>, Function<Facts, Boolean>> rule =
                READER.read("user.active && user.age > 60", Type.BOOL).get();
        Why<Boolean> why = Why.of(rule, FACTS, Limits.UNTRUSTED);
        boolean allowed = why.result().getOrElse(false);
        String forTheLog = why.describe();
        // end snippet

        assertThat(allowed).isFalse();
        assertThat(forTheLog).isEqualTo("""
                1:1   user.active && user.age > 60 is false
                1:16    user.age > 60 is false
                1:16      user.age is 34""");
        Reason age = why.reason().orElseThrow().reasons().getFirst().reasons().getFirst();
        assertThat(age.text()).isEqualTo("user.age");
        assertThat(age.value()).contains("34");
        assertThat(age.range()).contains(new Problem.Range(1, 16, 1, 24));
    }

    @Test
    void everyLinkOfAChainThatHoldsDecided() {
        assertThat(why("user.active\n  // of age\n  && user.age in [34, -1] && !false"))
                .isEqualTo("""
                1:1   user.active && user.age in [34, -1] && !false is true
                1:1     user.active is true
                3:6     user.age in [34, -1] is true
                3:6       user.age is 34
                3:30    !false is true
                """);
    }

    @Test
    void aSearchShowsTheElementThatEndedIt() {
        assertThat(why("user.roles.exists(r, r.startsWith('buyer'))")).isEqualTo("""
                1:1   user.roles.exists(r, r.startsWith('buyer')) is true
                1:1     user.roles is ["admin", "buyer-eu", "guest"]
                1:22    r.startsWith('buyer') is true where r is "buyer-eu"
                        (after 1 that did not give true)
                """);
        assertThat(why("[5, 6].all(i, n, n + i < 7)"))
                .contains("is false where i is 1 and n is 6")
                .doesNotContain("n is 5");
    }

    @Test
    void aSearchThatFindsNothingShowsItsFirstRounds() {
        assertThat(why("[1, 2, 3, 4, 5].exists(x, x > 9)")).isEqualTo("""
                1:1   [1, 2, 3, 4, 5].exists(x, x > 9) is false
                1:27    x > 9 is false where x is 1
                1:27    x > 9 is false where x is 2
                1:27    x > 9 is false where x is 3
                        (and 2 more)
                """);
    }

    @Test
    void aConditionalShowsItsTestAndItsBranchEvenIfBothAreTruthValues() {
        assertThat(why("user.active ? user.age > 60 : true")).isEqualTo("""
                1:1   user.active ? user.age > 60 : true is false
                1:1     user.active is true
                1:15    user.age > 60 is false
                1:15      user.age is 34
                """);
    }

    @Test
    void aDefinitionIsShownInItsOwnFile() {
        assertThat(why("senior(user)")).contains("lib:1:18    person.age > 60 is false", "person.age is 34");
        assertThat(why("both(user.active, user.age > 60)"))
                .contains("user.age is 34")
                .doesNotContain("user.active is");
    }

    @Test
    void aFailureThatIsAbsorbedDidNotDecide() {
        assertThat(why("1 / 0 > 0 || user.active")).isEqualTo("""
                1:1   1 / 0 > 0 || user.active is true
                1:14    user.active is true
                """);
        assertThat(why("[0, 9].all(n, 6 / n > 0)"))
                .contains("is false where n is 9")
                .doesNotContain("fails");
    }

    @Test
    void aFailureThatStandsIsFollowedToItsCause() {
        assertThat(why("6 / (user.age - 34) > 0 || 1 % 0 > 0")).isEqualTo("""
                1:1  6 / (user.age - 34) > 0 || 1 % 0 > 0 fails
                1:1    6 / (user.age - 34) > 0 fails
                1:1      6 / (user.age - 34) fails: division by zero
                1:5        (user.age - 34) is 0
                1:6          user.age is 34
                """);
        assertThat(why("user.active && 1 / 0 > 0")).doesNotContain("user.active is");
        assertThat(why("[1, 2, 3, 4, 0, 5].all(n, 6 / n > 0)"))
                .contains("fails where n is 0")
                .doesNotContain("n is 5");
    }

    @Test
    void aValueThatIsPutOffStaysWithItsOwnForm() {
        assertThat(why("cel.bind(x, user.age + 1, x > 1 && x > 60)"))
                .contains("\n1:13    user.age + 1 is 35", "x > 60 is false")
                .doesNotContain("x > 1 is");
    }

    @Test
    void aStoredTermIsSpelledFromItsForms() {
        String stored =
                Json.writeWithNames(READER.read("(user.active || false) && user.roles.all(r, size(r) < 2 * (1 + 2))")
                        .get());
        assertThat(why(stored))
                .contains("(user.active || false) && user.roles.all(r, size(r) < 2 * (1 + 2)) is false")
                .contains("where r is \"buyer-eu\"");
    }

    @Test
    void aLongLoopGivesAShortAnswer() {
        List<Long> numbers = LongStream.range(0, 50_000).boxed().toList();
        assertThat(dynamic("data.exists(n, n == 49998)", numbers, Limits.DEFAULT)
                        .describe())
                .contains("where n is 49998", "(after 49,998 that did not give true)")
                .hasSizeLessThan(400);
    }

    @Test
    void aValueThatSharesItsPartsIsCutShort() {
        String doubling = "['x']" + ".map(a, [a, a])".repeat(60);
        assertThat(dynamic(doubling, 0, Limits.UNTRUSTED).describe().lines()).allMatch(line -> line.length() < 500);
    }

    @Test
    void aTerminalIsGivenNothingToActOn() {
        assertThat(dynamic("data + '\u001b[2J'", "\u001b[1m\n", Limits.DEFAULT).describe())
                .doesNotContain("\u001b")
                .hasLineCount(2);
    }

    @Test
    void aLimitIsAResultToo() {
        List<Long> numbers = LongStream.range(0, 1_000).boxed().toList();
        Why<Object> why = dynamic("data.all(a, data.all(b, a + b >= 0))", numbers, Limits.UNTRUSTED);
        assertThat(why.result().getLeft().kind()).isEqualTo(ProblemKind.LIMIT);
        assertThat(why.describe()).contains("the step limit");
    }

    @Test
    void aMissingInputHasNoReason() {
        var reader = TermReader.of(CEL).withInput("data", Dyn.TYPE);
        Why<Object> why = Why.applying(reader.read("data").get(), f -> reader.apply(f, Map.of()), Limits.DEFAULT);
        assertThat(why.result().getLeft().message()).isEqualTo("the input 'data' is missing");
        assertThat(why.reason()).isEmpty();
    }
}
