package dev.symantics.editor;

import static dev.symantics.editor.Shop.CURSOR;
import static dev.symantics.editor.Shop.PCF;
import static dev.symantics.editor.Shop.POLICY;
import static dev.symantics.editor.Shop.library;
import static dev.symantics.editor.Shop.rule;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenamingTest {
    /** The text after renaming, or the problem. */
    private static String renamed(Document document, String text, String name) {
        return document.rename(text.indexOf(CURSOR), name).fold(Problem::toString, edits -> {
            StringBuilder out = new StringBuilder(document.source().text());
            edits.reversed()
                    .forEach(
                            edit -> out.replace(edit.span().start(), edit.span().end(), edit.text()));
            return out.toString();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            lines.all(§l, l.sku != 'l') && lines.all(l, true) ; it   ; lines.all(it, it.sku != 'l') && lines.all(l, true)
            [1].all(a, [a].all(a, §a > 0))                    ; b    ; [1].all(a, [a].all(b, b > 0))
            [user].all(§u, u.age > 1)                         ; user ; [user].all(user, user.age > 1)
            [user].all(§u, u.age > 1)                         ; age  ; [user].all(age, age.age > 1)
            [1].all(§a, a + true)                             ; b    ; [1].all(b, b + true)
            [1].all(§a, [2].all(b, a < b))                    ; b    ; 1:23: here 'b' would mean something else
            [1].all(a, [2].all(§b, a < 1))                    ; a    ; 1:23: the variable would hide the 'a' that is used here
            [1].all(§a, a < limit)                            ; limit; 1:16: the variable would hide the 'limit' that is used here
            ['a'].all(§a, a < home)                           ; home ; 1:18: the variable would hide the 'home' that is used here
            [1].all(§a, a < b)                                ; b    ; 1:16: it is not known what 'b' means here: mend the text first
            [1].all(§a, [2].all(b, a                          ; c    ; 1:9: only a variable or a parameter can be renamed
            [1].all(§a, a > 1 2 a)                            ; c    ; 1:20: it is not known what 'a' means here: mend the text first
            §user.age                                         ; u    ; 1:1: only a variable or a parameter can be renamed
            """)
    void aVariableIsRenamedIfTheMeaningStays(String text, String name, String result) {
        assertThat(renamed(rule(POLICY, text), text, name)).isEqualTo(result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " a", "a b", "1a", "a.b", "in", "true", "'a'", "a//", "+"})
    void whatIsNoNameIsRefused(String name) {
        String text = "[1].all(§a, a > 0)";
        assertThat(renamed(rule(POLICY, text), text, name)).endsWith("cannot be the name of a variable");
    }

    @Test
    void aVariableMayNotTakeAKeywordThatIsUsedInItsScope() {
        String text = "\\§x -> if x then 1 else 2";
        assertThat(renamed(rule(PCF, text), text, "if"))
                .isEqualTo("1:7: the variable would hide the 'if' that is used here");
    }

    @Test
    void aParameterIsRenamedInItsDefinitionAlone() {
        String text = "f(§a, b) = a + b\ng(a) = f(a, 1)\n";
        assertThat(renamed(library(PCF, text), text, "n")).isEqualTo("f(n, b) = n + b\ng(a) = f(a, 1)\n");
        assertThat(renamed(library(PCF, text), text, "b")).isEqualTo("1:11: here 'b' would mean something else");
    }
}
