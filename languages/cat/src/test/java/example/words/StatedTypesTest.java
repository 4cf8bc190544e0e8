package example.words;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.cat.Cat;
import dev.symantics.cat.CatSym;
import dev.symantics.cat.CatTerm;
import dev.symantics.cat.Program;
import dev.symantics.cat.StatedTypeSym;
import dev.symantics.cat.Word;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Definitions that state their types. More cases stand in {@code runs.txt} and {@code problems.txt}. */
class StatedTypesTest {
    private static final String TWO = "define two : (int -> int int) { dup } two";

    @Test
    void aStatedTypeMayBeNarrowerAndIsKeptByPrintingAndStoring() {
        Program program = read(TWO);

        assertThat(program.type()).isEqualTo("('A int -> 'A int int)");
        assertThat(program).hasToString(TWO);
        assertThat(read(program.toJson())).hasToString(TWO);
        assertThat(Cat.STANDARD.check(program).get()).hasToString(TWO);
    }

    @Test
    void aTypeMayHaveCommentsAndLinesAndKeepsItsPlaces() {
        assertThat(read("define two : ( int # one\n\t->\u00A0int int ) # two\n{ dup } two"))
                .hasToString(TWO);
        assertThat(problem("define two : ( int # one\n  -> int Int ) { dup }", Limits.DEFAULT))
                .hasToString("2:10: in the type '( int -> int Int )', expected a type or ')', found 'Int'");
    }

    @Test
    void aMismatchGivesBothTypes() {
        Problem problem = problem("define f : (int -> bool) { succ }", Limits.DEFAULT);

        assertThat(problem.expected()).hasValue("('A int -> 'A bool)");
        assertThat(problem.found()).hasValue("('A int -> 'A int)");
    }

    @Test
    void aTermInJavaStatesATypeToo() {
        assertThat(Cat.STANDARD.check(two("(int->int int)")).get()).hasToString(TWO);
        assertThat(Cat.STANDARD.check(two("(int -> int)")).getLeft().message()).startsWith("'two' states the type");
        assertThat(Cat.STANDARD.check(two("int")).getLeft().message()).contains("expected '('");
    }

    @Test
    void anInterpreterThatKnowsNoStatedTypesIsGivenAPlainDefinition() {
        assertThat(read(TWO).interpret(new Names())).isEqualTo("two=dup two");
    }

    @Test
    void aTypeIsWithinTheLimits() {
        String deep = "(".repeat(50_000) + "->)".repeat(50_000);

        assertThat(problem("define f : " + deep + " { pop }", Limits.DEFAULT.withMaxNesting(10))
                        .toString())
                .startsWith("1:22: ")
                .contains("nesting limit");
        assertThat(problem("define f : " + deep + " { pop }", Limits.DEFAULT.withMaxForms(100))
                        .message())
                .contains("size limit");
        assertThat(read("define f : " + deep + " { pop }").toJson()).hasSizeGreaterThan(deep.length());
    }

    private static CatTerm two(String type) {
        return new CatTerm() {
            @Override
            public <R> R interpret(CatSym<R> s) {
                return s.sequence(List.of(StatedTypeSym.define(s, "two", type, s.dup()), s.call("two")));
            }
        };
    }

    private static Program read(String text) {
        return Cat.STANDARD.read(text).getOrElseThrow(Problem::exception);
    }

    private static Problem problem(String text, Limits limits) {
        return Cat.STANDARD.read(Source.of(text), limits).getLeft();
    }

    /** Lists the names in a program. */
    private static final class Names implements CatSym<String> {
        @Override
        public String lit(long value) {
            return "";
        }

        @Override
        public String bool(boolean value) {
            return "";
        }

        @Override
        public String quote(String body) {
            return body;
        }

        @Override
        public String sequence(List<String> terms) {
            return String.join(" ", terms);
        }

        @Override
        public String define(String name, String body) {
            return name + "=" + body;
        }

        @Override
        public String call(String name) {
            return name;
        }

        @Override
        public String word(Word word) {
            return word.name();
        }
    }
}
