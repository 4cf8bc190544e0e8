package dev.symantics.linear;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.util.List;
import java.util.function.Function;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

class LinearTypingTest {
    private record Twins(String why, String refused, String accepted) {}

    private static final List<Twins> CASES = List.of(
            new Twins("used twice", "lam(add(z(), z()))", "lam(add(z(), lit(1)))"),
            new Twins("twice, inside", "lam(lam(add(s(z()), add(z(), s(z())))))", "lam(lam(add(s(z()), z())))"),
            new Twins("never used", "lam(lit(1))", "lam(z())"),
            new Twins("the outer never used", "lam(lam(z()))", "affineLam(affineLam(z()))"),
            new Twins("dropped by an affine body", "lam(affineLam(z()))", "lam(affineLam(s(z())))"),
            new Twins("affine, twice", "affineLam(add(z(), z()))", "ordinaryLam(add(ordinaryZ(), ordinaryZ()))"),
            new Twins("linear used as ordinary", "lam(ordinaryZ())", "ordinaryLam(ordinaryZ())"),
            new Twins("an open term", "lam(add(z(), s(z())))", "lam(lam(add(z(), s(z()))))"),
            new Twins("a bare variable", "z()", "lit(0)"),
            new Twins("a wrong operand", "add(lit(1), lam(z()))", "add(lit(1), app(lam(z()), lit(2)))"),
            new Twins(
                    "handed to an ordinary function",
                    "lam(ordinaryApp(ordinaryLam(ordinaryZ()), z()))",
                    "ordinaryLam(ordinaryApp(ordinaryLam(ordinaryZ()), ordinaryZ()))"),
            new Twins(
                    "ordinary applied as linear",
                    "lam(app(ordinaryLam(ordinaryZ()), z()))",
                    "lam(app(lam(z()), z()))"));

    @Test
    void javacRefusesEachBadTerm() {
        JavaFileObject source = oneALine(Twins::refused);
        Compilation compilation = compile(source);

        for (Twins twins : CASES) {
            assertThat(compilation)
                    .hadErrorContainingMatch("incompatible types|cannot be applied")
                    .inFile(source)
                    .onLineContaining("/* " + twins.why() + " */");
        }
    }

    @Test
    void javacAcceptsEachTwin() {
        assertThat(compile(oneALine(Twins::accepted))).succeeded();
    }

    private static JavaFileObject oneALine(Function<Twins, String> term) {
        String lines = CASES.stream()
                .map(twins -> "/* %s */ dev.symantics.linear.Linear.of(l -> %s).eval();"
                        .formatted(twins.why(), term.apply(twins).replaceAll("\\w+\\(", "l.$0")))
                .collect(joining("\n"));
        return JavaFileObjects.forSourceString("Use", "class Use { void use() {\n" + lines + "\n} }");
    }

    private static Compilation compile(JavaFileObject source) {
        return Compiler.javac().withOptions("-proc:none").compile(source);
    }
}
