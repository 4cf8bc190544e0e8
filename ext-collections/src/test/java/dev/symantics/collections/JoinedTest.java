package dev.symantics.collections;

import static dev.symantics.collections.JoinedTest_ListsLang.LISTS;
import static dev.symantics.collections.JoinedTest_TinyLang.TINY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Language;
import dev.symantics.Term;
import dev.symantics.base.ExpSym;
import dev.symantics.eval.Eval;
import dev.symantics.machines.Machine;
import dev.symantics.machines.StackCode;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.TermReader;
import dev.symantics.staging.Jvm;
import dev.symantics.transforms.PartialEval;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The extension needs no other: it joins the standard language, and its parts join a user's. */
class JoinedTest {
    // snippet collections-language
    @Language
    interface Lists<R> extends Pcf<R>, CollectionSym<R> {}
    // end snippet

    @Language
    interface Tiny<R> extends ExpSym<R>, ListSym<R>, ListMacroSym<R> {}

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    [1, 2, 3].exists(n, n * n == 4)                             ; true
                    let xs = [1] + [2] in xs.map(n, (\\x -> x + n) 10)          ; [11, 12]
                    let found = (2 in [1, 2]) in if found then 1 else 0         ; 1
                    (fix f. \\n -> if n <= 0 then [] else f (n - 1) + [n]) 3    ; [1, 2, 3]
                    {1: [true]} == {1: [true]} && 1 + 1 == 2                    ; true
                    {1: 2, 3: 4}.transformMap(k, v, k + v)                      ; {1=3, 3=7}
                    [?{1: 2}[?1], ?[5][?1], 3]                                  ; [2, 3]
                    """)
    void withTheStandardLanguage(String text, String value) {
        Term<?, ?> term = TermReader.of(LISTS).read(text).get();

        assertThat(List.<Object>of(
                        Eval.run(term),
                        Jvm.run(term),
                        StackCode.run(term),
                        Machine.run(term),
                        Eval.run(PartialEval.apply(term))))
                .allSatisfy(result -> assertThat(result).hasToString(value));
    }

    @Test
    void withAUsersLanguage() {
        assertThat((Object) Eval.run(
                        TermReader.of(TINY).read("[1, 2].map(n, n + size([n]))").get()))
                .isEqualTo(List.of(2L, 3L));
    }

    @Test
    void writtenInJava() {
        Term<Tiny<?>, List<Long>> term = TINY.term(s -> s.listMap(s.listOf(List.of(s.lit(1), s.lit(2))), s::neg));

        assertThat(Eval.run(term)).containsExactly(-1L, -2L);
    }
}
