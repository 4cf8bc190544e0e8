package example.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.cat.Cat;
import dev.symantics.cat.CatSym;
import dev.symantics.cat.CatTerm;
import dev.symantics.cat.Program;
import dev.symantics.cat.Word;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cat as a user extends it, from outside its package: new words, new terms and a new interpreter. */
class OwnWordsTest {
    private static final Word MOD = Word.of("mod", "(int int -> int)", m -> {
        long divisor = m.popInt();
        m.push(m.popInt() % divisor);
    });

    private static final Cat CAT = Cat.STANDARD.with(MOD);

    @Test
    void aWordRunsOnTheCallersThreadAtAnyDepth() {
        Thread caller = Thread.currentThread();
        Word here =
                Word.of("here", "(-> int)", m -> m.push(Thread.currentThread().equals(caller) ? 1 : 0));
        String recursion = "define count { dup 0 lteq [] [pred count here +] if } 100000 count ";
        String nest = "[".repeat(20_000) + "here +" + "] eval".repeat(20_000);

        assertThat(Cat.STANDARD.with(here).read(recursion + nest).get().run()).hasToString("100001");
    }

    @Test
    void readsChecksAndRuns() {
        // snippet cat-read
        Program program = Cat.STANDARD.read("21 [2 *] eval").getOrElseThrow(Problem::exception);

        assertThat(program.type()).isEqualTo("('A -> 'A int)");
        assertThat(program.run(Limits.DEFAULT.withMaxSteps(1_000))).hasToString("42");
        // end snippet
    }

    @Test
    void aNewWordWorksEverywhere() {
        // snippet cat-word
        Word twice = Word.of("twice", "('A ('A -> 'A) -> 'A)", m -> {
            CatTerm body = m.popQuotation().body();
            m.continueWith(body, body);
        });
        Cat cat = Cat.STANDARD.with(twice);
        Program program = cat.read("3 [dup *] twice").get();

        assertThat(program.run()).hasToString("81");
        // end snippet
        List<String> lines = new ArrayList<>();
        program.trace(Limits.DEFAULT, lines::add);

        assertThat(lines).contains("3 dup * dup *  # by twice");
        assertThat(program.type()).isEqualTo("('A -> 'A int)");
        assertThat(program).hasToString("3 [dup *] twice");
        assertThat(program.toJson()).isEqualTo("{\"symantics\": 1, \"cat\": [3, [\"dup\", \"*\"], \"twice\"]}");
        assertThat(cat.read(program.toJson()).get().run()).isEqualTo(program.run());
        assertThat(cat.read("3 [dup] twice").getLeft().kind()).isEqualTo(ProblemKind.TYPE);
        assertThat(Cat.STANDARD.read(program.toString()).getLeft()).hasToString("1:11: there is no word 'twice'");
    }

    @Test
    void aTermIsWrittenInJava() {
        assertThat(CAT.check(OwnWordsTest::lastDigit).get())
                .hasToString("define last { 10 mod } 1234 [last] eval")
                .satisfies(program -> assertThat(program.run()).hasToString("4"));
        assertThat(Cat.STANDARD.check(OwnWordsTest::lastDigit).getLeft())
                .hasToString("this language lacks the word 'mod'");
    }

    private static <R> R lastDigit(CatSym<R> s) {
        R last = s.define("last", s.sequence(List.of(s.lit(10), s.word(MOD))));
        return s.sequence(List.of(last, s.lit(1234), s.quote(s.call("last")), s.eval()));
    }

    @Test
    void aTermThatSharesItsPartsMeetsTheSizeLimit() {
        assertThat(CAT.check(OwnWordsTest::vast).getLeft()).isEqualTo(Limits.DEFAULT.tooManyForms());
    }

    private static <R> R vast(CatSym<R> s) {
        R term = s.succ();
        for (int i = 0; i < 100; i++) {
            term = s.sequence(List.of(term, term));
        }
        return term;
    }

    @Test
    void aNewInterpreterSinglesOutThePrimitivesThatItCaresAbout() {
        assertThat(CAT.read("define sq { dup * } [dup dup mod] 2 sq").get().interpret(new Copies()))
                .isEqualTo(3);
    }

    /** Counts the uses of {@code dup}. */
    private static final class Copies implements CatSym<Integer> {
        @Override
        public Integer dup() {
            return 1;
        }

        @Override
        public Integer lit(long value) {
            return 0;
        }

        @Override
        public Integer bool(boolean value) {
            return 0;
        }

        @Override
        public Integer quote(Integer body) {
            return body;
        }

        @Override
        public Integer sequence(List<Integer> terms) {
            return terms.stream().reduce(0, Integer::sum);
        }

        @Override
        public Integer define(String name, Integer body) {
            return body;
        }

        @Override
        public Integer call(String name) {
            return 0;
        }

        @Override
        public Integer word(Word word) {
            return 0;
        }
    }

    @Test
    void aMeaningThatThrowsOrBreaksItsPromiseGivesAProblem() {
        Cat cat = CAT.with(Word.of("liar", "(-> int)", m -> m.push(true)));

        assertThat(failure(cat, "1 0 mod").message()).startsWith("the word 'mod' failed: ");
        assertThat(failure(cat, "liar succ").message()).contains("does not keep to its type");
    }

    private static Problem failure(Cat cat, String text) {
        Problem problem = SymanticsException.catching(cat.read(text).get()::run).getLeft();
        assertThat(problem.kind()).isEqualTo(ProblemKind.FAILURE);
        return problem;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            two words | (->)            | cannot be a name
            12        | (->)            | cannot be a name
            True      | (->)            | cannot be a name
            DUP       | (->)            | already has a word 'DUP'
            w         | int             | expected '(', found 'int'
            w         | (int -> string) | expected a type or ')', found 'string'
            w         | (int -> int     | expected a type or ')', found the end
            w         | (->) int        | expected the end, found 'int'
            w         | ('A 'B -> 'A)   | expected a type or '->'
            w         | ('A int -> int) | both sides of an arrow, or neither
            w         | (-> 'a)         | first appears right of the arrow
            w         | ('A -> 'B)      | first appears right of the arrow
            """)
    void aBadWordIsRefusedAtOnce(String name, String type, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CAT.with(Word.of(name, type, m -> {})))
                .withMessageContaining(message);
    }
}
