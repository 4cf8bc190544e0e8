package dev.symantics.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.serialize.ReadResult;
import dev.symantics.serialize.TermReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** After an edit only some definitions are checked again, and that must not show. */
class LibraryEditsTest {
    /** Some are a field's or a function's name too, which a definition hides. */
    private static final List<String> NAMES = List.of("a", "b", "c", "d", "limit", "size");

    private static final List<String> DEFINITIONS = List.of(
            "# = 1",
            "# = 2",
            "# = 'x'",
            "# = # + 1",
            "# = #",
            "# = limit",
            "# = size([#])",
            "# = #(#)",
            "#(p) = p + #",
            "#(p) = #(p)",
            "#(p) = p + p",
            "# = user.years",
            "# = (#",
            "# = # + #",
            "# #",
            "");

    @Test
    void theProblemsAreThoseOfAFreshReader() {
        Random random = new Random(1);
        var reader = TermReader.of(Shop_PolicyLang.POLICY).withInputs(Shop.Facts.class);
        Assistant assistant = Assistant.of(reader);
        List<String> lines = new ArrayList<>(List.of("a = 1", "b = a", "c = b", "d = c", "", ""));
        for (int edit = 0; edit < 1_000; edit++) {
            int index = random.nextInt(lines.size());
            String line = DEFINITIONS.get(random.nextInt(DEFINITIONS.size())).replaceFirst("#", NAMES.get(index));
            while (line.contains("#")) {
                line = line.replaceFirst("#", NAMES.get(random.nextInt(NAMES.size())));
            }
            lines.set(index, line);
            Source library = Source.of("own", String.join("\n", lines));
            ReadResult<?> fresh = reader.withLibrary(library).checkLibraries();
            List<Problem> expected = Stream.concat(fresh.problems().stream(), fresh.warnings().stream())
                    .toList();
            assertThat(assistant.library(library).diagnostics())
                    .extracting(Diagnostic::problem)
                    .as(library.text())
                    .isEqualTo(expected);
        }
    }
}
