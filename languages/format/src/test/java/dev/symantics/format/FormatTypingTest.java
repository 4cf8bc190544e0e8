package dev.symantics.format;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatTypingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sprintf(format, 'x', 3L)                | sprintf(format, 3L, 'x')
            sprintf(format, 'x', 3L)                | sprintf(format, 'x', "3")
            sprintf(format, 'x', 3L)                | sprintf(format, 'x')
            sprintf(format, 'x', 3L)                | sprintf(format, 'x', 3L, 4L)
            sscanf("", format, (c, n) -> n)         | sscanf("", format, c -> c)
            sscanf("", format, (Character c, Long n) -> n) | sscanf("", format, (Long c, Long n) -> n)
            of(f -> f.char_(Width.left(2)))         | of(f -> f.char_(Width.zeros(2)))
            """)
    void aWrongArgumentDoesNotCompile(String right, String wrong) {
        assertThat(compile(right)).succeeded();
        assertThat(compile(wrong)).hadErrorContainingMatch("cannot be applied|no suitable method|incompatible types");
    }

    private static Compilation compile(String call) {
        String source = """
                import dev.symantics.format.*;
                class Use {
                    Object use() {
                        var format = Format.of(f -> f.seq(f.char_(), f.lit(" is "), f.int_()));
                        return Format.%s;
                    }
                }
                """.formatted(call);
        return Compiler.javac().withOptions("-proc:none").compile(JavaFileObjects.forSourceString("Use", source));
    }
}
