package dev.symantics.serialize;

import static example.notes.NotesSymLang.NOTES_SYM;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
    private static Schema schema;

    @BeforeAll
    static void load() throws IOException {
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("../docs/stored-format-1.schema.json")));
    }

    static List<Path> goldenFiles() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../languages/pcf/src/test/resources/formats/golden-1"))) {
            return files.toList();
        }
    }

    @ParameterizedTest
    @MethodSource("goldenFiles")
    void acceptsAGoldenFileButNotWithOneArgumentMore(Path file) throws IOException {
        String json = Files.readString(file);

        assertThat(isValid(json)).isTrue();
        assertThat(isValid(json.replace("]}", ", [\"lit\", 1]]}"))).isFalse();
    }

    @Test
    void acceptsTheFormsOfOtherLanguages() {
        String text = "fold(list([stamp(\"MONDAY\", 0.1, 2, true)]), list([]), \\(n : List<Int>) s -> n)";

        assertThat(isValid(Json.write(Text.read(text, NOTES_SYM).get()))).isTrue();
        assertThat(isValid("[\"zero\"]")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"symantics\": 2, \"term\": [\"lit\", 1]}",
                "{\"symantics\": 1}",
                "[]",
                "42",
                "[\"lit\", 1.5]",
                "[\"lit\", 9223372036854775808]",
                "[\"lit\", \"one\"]",
                "[\"add\", 1, 2]",
                "[\"neg\", [\"neg\"]]",
                "[\"lam\", [\"x\"], [\"lit\", 1]]",
                "[\"list\", [[\"lit\"]]]",
                "[\"text\", null]"
            })
    void refusesWhatTheReaderRefuses(String json) {
        assertThat(isValid(json)).isFalse();
        assertThat(Json.read(json, NOTES_SYM).isLeft()).isTrue();
    }

    private static boolean isValid(String json) {
        return schema.validate(json, InputFormat.JSON).isEmpty();
    }
}
