package dev.symantics.editor;

import static dev.symantics.editor.Shop_PolicyLang.POLICY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Source;
import dev.symantics.editor.Shop.Facts;
import dev.symantics.serialize.TermReader;
import dev.symantics.type.Type;
import org.junit.jupiter.api.Test;

/** The Java in {@code docs/editors.md}. */
class ManualTest {
    @Test
    void aHostAsksAboutAnUnfinishedRule() {
        // snippet editors-assistant
        Assistant assistant =
                Assistant.of(TermReader.of(POLICY).withInputs(Facts.class)).expecting(Type.BOOL);
        Document document = assistant.rule(Source.of("user.age >= 18 && user.co"));

        Diagnostic problem = document.diagnostics().getFirst(); // User has no field 'co'
        Edit completion = document.completions(25).getFirst().edit(); // "country", in the place of 23 to 25
        Hover hover = document.hover(6).orElseThrow(); // User.age: Int
        // end snippet
        assertThat(problem.message()).startsWith("User has no field 'co'");
        assertThat(completion).isEqualTo(new Edit(new Span(23, 25), "country"));
        assertThat(hover.signature()).isEqualTo("User.age: Int");
    }
}
