package dev.symantics;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import org.junit.jupiter.api.Test;

/** What javac refuses, each beside a twin that it accepts. */
class StaticSafetyTest {
    private static final String LIT_AND_NEG = """
            public Kind<Count, Long> lit(long n) { return null; }
            public Kind<Count, Long> neg(Kind<Count, Long> a) { return a; }
            """;

    @Test
    void anIllTypedTermDoesNotCompile() {
        String term = "Object t = SYMANTICS.term(s -> s.add(s.lit(1), %s));";
        assertThat(compile(term.formatted("s.lit(2)"))).succeeded();
        assertThat(compile(term.formatted("s.lam(x -> x)"))).hadErrorContaining("incompatible types");
    }

    @Test
    void selfApplicationDoesNotCompile() {
        String term = "Term<Symantics<?>, Function<Function<Long, Long>, Long>> t ="
                + " SYMANTICS.term(s -> s.lam(f -> s.app(f, %s)));";
        assertThat(compile(term.formatted("s.lit(2)"))).succeeded();
        assertThat(compile(term.formatted("f"))).hadErrorContaining("incompatible equality constraints");
    }

    @Test
    void anInterpreterThatLacksAFormDoesNotCompile() {
        String add = "public Kind<Count, Long> add(Kind<Count, Long> a, Kind<Count, Long> b) { return a; }";
        assertThat(compile("class Count implements ExpSym<Count> {" + LIT_AND_NEG + add + "}"))
                .succeeded();
        assertThat(compile("class Count implements ExpSym<Count> {" + LIT_AND_NEG + "}"))
                .hadErrorContaining("does not override abstract method add");
    }

    @Test
    void anInterpreterOfASmallerLanguageTakesNoTermOfARicherOne() {
        String use = "<R> Object f(Term<%s<?>, Long> t, ExpSym<R> small) { return EXP_SYM.interpret(t, small); }";
        assertThat(compile(use.formatted("ExpSym"))).succeeded();
        assertThat(compile(use.formatted("Symantics"))).hadErrorContaining("interpret");
    }

    private static Compilation compile(String members) {
        return javac().withOptions("-proc:none").compile(JavaFileObjects.forSourceString("User", """
                        import static dev.symantics.base.ExpSymLang.EXP_SYM;
                        import static dev.symantics.base.SymanticsLang.SYMANTICS;
                        import dev.symantics.*;
                        import dev.symantics.base.*;
                        import java.util.function.*;
                        class User {
                        """ + members + "}"));
    }
}
