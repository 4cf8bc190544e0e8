package dev.symantics.stack;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

class StackTypingTest {
    /** What is wrong, a statement that javac refuses, and its twin. {@code f} takes and gives an Int, {@code g} two. */
    private static final String CASES = """
            the empty stack   | main(pop())                                | main(seq(push(1), pop()))
            underflow         | main(seq(push(1), add()))                  | main(seq(push(1), push(2), add()))
            a wrong operand   | main(seq(push(1), push(true), add()))      | main(seq(push(1), push(2), add()))
            unlike operands   | main(seq(push(1), push(true), equ()))      | main(seq(push(true), push(true), equ()))
            a slot too deep   | main(seq(push(1), copy(under(top()))))     | main(seq(push(1), copy(top())))
            a number as test  | main(if_(push(1), noOp(), noOp()))         | main(if_(push(true), noOp(), noOp()))
            unlike branches   | main(if_(push(true), push(1), push(true))) | main(if_(push(true), push(1), push(2)))
            uneven branches   | main(if_(push(true), push(1), noOp()))     | main(if_(push(true), push(1), push(2)))
            a loop that grows | main(while_(push(true), push(1)))          | main(while_(push(true), noOp()))
            no argument       | main(call(f))                              | main(seq(push(1), call(f)))
            a wrong argument  | main(seq(push(true), call(f)))             | main(seq(push(1), call(f)))
            a body that peeks | f.is(seq(copy1(), add()))                  | f.is(seq(copy0(), add()))
            two results       | f.is(push(1))                              | f.is(seq(pop(), push(1)))
            a wrong result    | f.is(seq(copy0(), equ()))                  | f.is(seq(copy0(), mul()))
            a real for an Int | main(seq(push(1), push(1.5), add()))       | main(seq(push(1), push(1.5), swap()))
            a real's own add  | main(seq(push(1), push(1.5), binary("add", Double::compareTo))) | main(seq(push(1.0), push(1.5), binary("add", Double::compareTo)))
            one of two        | main(seq(push(1), call(g, two(), two())))  | main(seq(push(1), push(2), call(g, two(), two())))
            a miscount        | main(seq(push(1), push(2), call(g, one(), two()))) | main(seq(push(1), push(2), call(g, two(), two())))
            a lost result     | main(seq(push(1), push(2), call(g, two(), one()))) | main(seq(push(1), push(2), call(g, two(), two())))
            one result of two | g.is(add())                                | g.is(swap())
            """;

    private static final int FIRST_LINE = 7;

    @Test
    void noBadProgramCompiles() {
        JavaFileObject source = column(1);
        Compilation compilation = Compiler.javac().withOptions("-proc:none").compile(source);

        for (int i = 0; i < CASES.lines().count(); i++) {
            assertThat(compilation)
                    .hadErrorContainingMatch("incompatible|cannot be applied|no suitable method")
                    .inFile(source)
                    .onLine(FIRST_LINE + i);
        }
    }

    @Test
    void everyTwinCompiles() {
        assertThat(Compiler.javac().withOptions("-proc:none").compile(column(2)))
                .succeeded();
    }

    private static JavaFileObject column(int column) {
        var statements = CASES.lines()
                .map(line -> line.split("\\|", -1)[column].replaceAll("\\b(?!main|is|under|top|one|two)\\w+\\(", "s.$0")
                        + ";");
        return JavaFileObjects.forSourceString("Use", """
                import dev.symantics.stack.*;
                import static dev.symantics.stack.Slot.*;
                import static dev.symantics.stack.Segment.*;
                class Use<R> {
                    <T> void main(dev.symantics.Kind2<R, Bot, T> code) {}
                    void use(OpenStackSym<R> s, Fun.Fun11<R, Long, Long> f, Procedure<R, Push<Long, Push<Long, Bot>>, Push<Long, Push<Long, Bot>>> g) {
                %s
                    }
                }
                """.formatted(String.join("\n", statements.toList())));
    }
}
