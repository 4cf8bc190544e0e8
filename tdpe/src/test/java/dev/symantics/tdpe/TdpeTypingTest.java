package dev.symantics.tdpe;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TdpeTypingTest {
    @Test
    void aJavaBooleanCanBeReflected() {
        assertThat(reflecting("t.bool(s).reflect(s.bool(true))").errors()).isEmpty();
    }

    @Test
    void aJavaIntegerCannot() {
        assertThat(reflecting("t.integer(s).reflect(s.lit(1))").errors())
                .singleElement()
                .satisfies(error -> assertThat(error.getMessage(Locale.ROOT)).contains("method reflect"));
    }

    private static Compilation reflecting(String expression) {
        return Compiler.javac().withOptions("-proc:none").compile(JavaFileObjects.forSourceString("Use", """
                class Use {
                    <R> Object use(dev.symantics.tdpe.Pcf<R> s, dev.symantics.tdpe.Tdpe<R> t) {
                        return EXPRESSION;
                    }
                }
                """.replace(
                        "EXPRESSION", expression)));
    }
}
