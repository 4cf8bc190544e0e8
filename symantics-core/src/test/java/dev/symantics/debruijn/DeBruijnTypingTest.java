package dev.symantics.debruijn;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeBruijnTypingTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            an open term     | d.lam(d.add(d.z(), d.s(d.z()))) | d.lam(d.lam(d.add(d.z(), d.s(d.z()))))
            a bare variable  | d.z()                           | d.lam(d.z())
            applying 1       | d.app(d.lit(1), d.lit(2))       | d.app(d.lam(d.z()), d.lit(2))
            self-application | d.lam(d.app(d.z(), d.z()))      | d.lam(d.lam(d.app(d.z(), d.s(d.z()))))
            """)
    void evaluatingItDoesNotCompile(String why, String wrong, String right) {
        assertThat(evaluating(right)).succeeded();
        assertThat(evaluating(wrong)).hadErrorContainingMatch("incompatible|cannot be applied|cannot infer");
    }

    private static Compilation evaluating(String term) {
        String source = "class Use { Object value = dev.symantics.debruijn.DeBruijn.of(d -> " + term + ").eval(); }";
        return Compiler.javac().withOptions("-proc:none").compile(JavaFileObjects.forSourceString("Use", source));
    }
}
