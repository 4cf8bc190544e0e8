package dev.symantics.pcf;

import static dev.symantics.pcf.PcfLang.PCF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Term;
import dev.symantics.serialize.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of format version 1, which every later release must open. They may be added to, and never changed. */
class GoldenFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/formats/golden-1");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            lit;  -9007199254740993;                 Int
            neg;  (-8);                              Int
            add;  (8 + -3);                          Int
            mul;  (6 * 7);                           Int
            lam;  (\\x0 -> 1);                       ((a -> Int) -> Bool) -> Int
            app;  ((\\x0 -> (-x0)) 2);               Int
            var;  (\\x0 -> (\\x1 -> x0));            a -> b -> a
            bool; true;                              Bool
            if;   (if false then 1 else 2);          Int
            fix;  (fix self0. (\\x1 -> (self0 x1))); a -> b
            leq;  (1 <= 2);                          Bool
            lt;   (1 < 2);                           Bool
            geq;  (1 >= 2);                          Bool
            gt;   (1 > 2);                           Bool
            eq;   (1 == 2);                          Bool
            neq;  (1 != 2);                          Bool
            not;  (!true);                           Bool
            and;  (true && false);                   Bool
            or;   (true || false);                   Bool
            """)
    void opensAndIsWrittenAgainByteForByte(String form, String view, String type) throws IOException {
        String stored = Files.readString(FOLDER.resolve(form + ".json"));

        Term<Pcf<?>, ?> term = Json.read(stored, PCF).get();

        assertThat(term).hasToString(view);
        assertThat(term.type()).hasToString(type);
        assertThat(Json.write(term) + "\n").isEqualTo(stored);
    }

    @Test
    void everyStandardFormHasOne() {
        assertThat(PCF.forms())
                .allSatisfy(form ->
                        assertThat(FOLDER.resolve(form + ".json")).content().contains("[\"" + form + "\""));
    }
}
