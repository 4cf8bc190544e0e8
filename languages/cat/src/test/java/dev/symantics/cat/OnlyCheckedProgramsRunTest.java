package dev.symantics.cat;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import org.junit.jupiter.api.Test;

class OnlyCheckedProgramsRunTest {
    @Test
    void aCheckedTermRuns() {
        assertThat(compile("Cat.STANDARD.check(term).get().run()")).succeeded();
    }

    @Test
    void anUncheckedTermDoesNot() {
        assertThat(compile("term.run()")).hadErrorContaining("run()");
    }

    @Test
    void thereIsNoWayRoundTheChecker() {
        assertThat(compile("new Program(null, null, null, null).run()")).hadErrorContaining("private");
        assertThat(compile("new Evaluator(null, null, null)")).hadErrorContaining("Evaluator");
    }

    private static Compilation compile(String expression) {
        return Compiler.javac().withOptions("-proc:none").compile(JavaFileObjects.forSourceString("User", """
                import dev.symantics.cat.*;
                class User { Object use(CatTerm term) { return %s; } }
                """.formatted(
                        expression)));
    }
}
