package dev.symantics.serialize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import io.vavr.control.Either;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonValuesTest {
    private static Either<Problem, Map<String, Object>> read(String text) {
        return JsonValues.readObject(Source.of(text), Limits.DEFAULT);
    }

    @Test
    void givesPlainValuesInTheirOrder() {
        Map<String, Object> object =
                read("{\"z\": [1, \"a\", true, null], \"a\": {\"b\": null}}").get();

        assertThat(object.keySet()).containsExactly("z", "a");
        assertThat(object.get("z")).isEqualTo(Arrays.asList(1L, "a", true, null));
        assertThat(object.get("a")).isEqualTo(Collections.singletonMap("b", null));
    }

    @Test
    void aWholeNumberThatFitsIsALong() {
        String numbers = "{\"n\": [9007199254740993, -9223372036854775808, 9223372036854775808, 2.0, 1e2, -0]}";

        assertThat(read(numbers).get().get("n"))
                .isEqualTo(List.of(9007199254740993L, Long.MIN_VALUE, 0x1p63, 2.0, 100.0, 0L));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    {"a": 1, "a": 2}   | 1:10: the key 'a' is repeated
                    {"a": [1e999]}     | 1:8: the number '1e999' is too large for a double (at $.a[0])
                    [1]                | 1:1: expected an object, found an array
                    {"a": 1} {}        | 1:10:
                    {"a": 1,}          | 1:
                    ` `                | the input is empty
                    """)
    void placesItsProblems(String text, String problem) {
        assertThat(read(text).getLeft().toString()).startsWith(problem);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsAFileAsPeopleSaveIt(String charset) {
        byte[] saved = "\uFEFF{\r\n\u00A0\"name\": \"Zo\u00EB\"\r\n}\r\n".getBytes(Charset.forName(charset));
        Source source = Source.read("in.json", new ByteArrayInputStream(saved), Limits.DEFAULT)
                .get();

        assertThat(JsonValues.readObject(source, Limits.DEFAULT).get()).isEqualTo(Map.of("name", "Zo\u00EB"));
    }

    @Test
    void keepsWithinTheLimits() {
        Source deep = Source.of("{\"a\":" + "[".repeat(100_000) + "]".repeat(100_000) + "}");

        assertThat(JsonValues.readObject(deep, Limits.DEFAULT).isRight()).isTrue();
        for (Limits limits : List.of(Limits.DEFAULT.withMaxNesting(100_000), Limits.DEFAULT.withMaxInput(100))) {
            assertThat(JsonValues.readObject(deep, limits).getLeft().kind()).isEqualTo(ProblemKind.LIMIT);
        }
    }
}
