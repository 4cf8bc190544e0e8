package dev.symantics.editor;

import static dev.symantics.editor.Shop.CURSOR;
import static dev.symantics.editor.Shop.DYNAMIC;
import static dev.symantics.editor.Shop.PCF;
import static dev.symantics.editor.Shop.POLICY;
import static dev.symantics.editor.Shop.library;
import static dev.symantics.editor.Shop.rule;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.type.Type;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    private static List<Completion> at(Assistant assistant, String text) {
        return rule(assistant, text).completions(text.indexOf(CURSOR));
    }

    private static List<String> labels(List<Completion> completions) {
        return completions.stream().map(Completion::label).toList();
    }

    private static List<String> fields(List<Completion> completions) {
        return labels(
                completions.stream().filter(each -> each.role() == Role.FIELD).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "user.§",
                "user.§ > 1 && open",
                "open && (user.§",
                "has(user.§",
                "has(user.§)",
                "(user).§",
                "[user][0].§",
                "[user].exists(u, u.§",
                "[user].exists(u, u.§)",
                "[user].map(u, [1, u.§",
                "1 + true + user.§",
                "open ? user.§",
                "user\n  .§",
                "'😀' == user.§",
                "size(user.§",
                "adult(user.§",
                "{'a': user.§",
                "user.country.replace(user.§"
            })
    void afterADotComeTheOwnersFields(String text) {
        assertThat(fields(at(POLICY, text))).containsExactly("age", "country", "nick", "roles", "tier");
    }

    @Test
    void memberFunctionsAreThoseOfTheOwnersType() {
        assertThat(labels(at(POLICY, "user.country.§")))
                .contains("startsWith", "size")
                .doesNotContain("exists", "age");
        assertThat(labels(at(POLICY, "lines.§"))).contains("exists", "size").doesNotContain("startsWith", "sku");
        assertThat(labels(at(POLICY, "user.nick.§"))).contains("orValue").doesNotContain("startsWith");
        assertThat(fields(at(POLICY, "lines.all(a, lines.exists(b, a.sku == b.§")))
                .containsExactly("quantity", "sku");
    }

    @Test
    void aDynamicOwnerHasTheMembersOfWhatItMayBe() {
        assertThat(labels(at(DYNAMIC, "data.name.§"))).contains("startsWith", "exists");
    }

    @Test
    void aWordBeforeADotMayBeANamespace() {
        assertThat(labels(at(POLICY, "math.§"))).contains("abs", "greatest").doesNotContain("age", "startsWith");
        assertThat(labels(at(POLICY, "mat§"))).contains("math.abs");
    }

    @Test
    void theWordThatIsBegunFiltersAndIsReplaced() {
        assertThat(at(POLICY, "user.co§unt == 'DE'"))
                .extracting(Completion::edit)
                .containsExactly(new Edit(new Span(5, 10), "country"));
        assertThat(labels(at(POLICY, "user.country.STW§"))).containsExactly("startsWith");
    }

    @Test
    void elsewhereComeNamesFunctionsAndKeywords() {
        assertThat(labels(at(POLICY, "§")))
                .contains("user", "lines", "adult", "home", "size", "has", "true")
                .doesNotContain("age", "let", "lam", "User_age");
        assertThat(labels(at(PCF, "§"))).contains("age", "member", "let", "if", "fix");
        assertThat(labels(at(DYNAMIC, "d§"))).startsWith("data");
    }

    @Test
    void variablesAreOfferedOnlyInTheirScope() {
        assertThat(labels(at(POLICY, "lines.all(one, lines.all(two, §"))).contains("one", "two");
        assertThat(labels(at(POLICY, "lines.all(one, true) && §"))).doesNotContain("one");
        assertThat(labels(at(PCF, "let x = 1 in let y = § in y"))).contains("x").doesNotContain("y");
        assertThat(at(PCF, "let x = 1 in let x = true in x§").getFirst().detail())
                .isEqualTo("x: Bool");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            user.age > §                          ; limit
            § > user.age                          ; limit
            true && §                             ; open
            user.country.startsWith(§             ; home
            user.country.replace(§                ; home
            user.roles.exists(r, r.startsWith(§   ; r
            lines.exists(line, §                  ; open
            user.tier == §                        ; "BASIC"
            """)
    void whatFitsTheExpectedTypeComesFirst(String text, String first) {
        List<Completion> completions = at(POLICY, text);
        assertThat(completions.getFirst().label()).isEqualTo(first);
        assertThat(completions.getFirst().fits()).isTrue();
        assertThat(completions.getLast().fits()).isFalse();
    }

    @Test
    void theTypeThatARuleMustGiveIsExpectedToo() {
        assertThat(labels(at(PCF.expecting(Type.BOOL), "§"))).startsWith("member");
        assertThat(labels(at(PCF.expecting(Type.INT), "§"))).startsWith("age");
        assertThat(labels(at(PCF, "if § then 1 else 2"))).startsWith("member");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "user.tier == \"§\"",
                "user.tier == '§",
                "user.tier in ['GOLD', '§']",
                "(user.tier != \"§ && open"
            })
    void inAStringComeTheConstantsOfAnEnum(String text) {
        assertThat(labels(at(POLICY, text))).containsExactly("BASIC", "GOLD");
    }

    @ParameterizedTest
    @ValueSource(strings = {"user.country == 'us§'", "open // us§", "12§", "user.tier == 'GOLD'§"})
    void nothingIsOfferedInOtherLiteralsOrInComments(String text) {
        assertThat(at(POLICY, text)).isEmpty();
    }

    @Test
    void afterATermComeTheWordsThatGoOn() {
        assertThat(labels(at(POLICY, "user.country §"))).containsExactly("in");
        assertThat(labels(at(PCF, "if member th§"))).contains("then");
    }

    @Test
    void aLibraryHasItsParametersAndLaterDefinitions() {
        String text = "a = (1\nbig(line: Line, least) = line.quantity > (§\nlater = 5\n";
        assertThat(labels(library(POLICY, text).completions(text.indexOf(CURSOR))))
                .startsWith("limit")
                .contains("line", "least", "later", "adult");
        String typed = "big(line: Line) = line.§\nlater = 5\n";
        assertThat(fields(library(POLICY, typed).completions(typed.indexOf(CURSOR))))
                .containsExactly("quantity", "sku");
        String open = "big(thing) = thing.§";
        assertThat(fields(library(POLICY, open).completions(open.indexOf(CURSOR))))
                .contains("quantity", "age");
    }
}
