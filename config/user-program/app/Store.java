package app;

import static app.EveryLang.EVERY;

import dev.symantics.Term;
import dev.symantics.cat.Cat;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Tree;
import dev.symantics.testkit.Generator;
import dev.symantics.view.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import library.EverySym.Sku;

/**
 * Fills a folder with inputs that the release accepts, one to a file. It runs on the release alone.
 *
 * <p>The arguments are the release's source tree and the folder.
 */
final class Store {
    private static final int RANDOM_TERMS = 150;

    /** Spellings that no writer gives. */
    private static final List<String> HANDWRITTEN = List.of(
            "84 / 2 / 3 + ~1 * 2 - length \"abc\"",
            "\"a\" then_also \"b\" then_also text(\"c\")",
            "max(1, {2 by -3}) + scale(zero(), 2) + div(8.0, 2)",
            "for x in list([1, 2]) do with y := x + 1; y * y",
            "fold(list([stock(\"tea\")]), 0, \\sum n -> sum + n) + withThree(\\a b c -> a - b - c)",
            "\\(s : Sku) (l : List<Int>) -> firstOr(l, 5--3)");

    private final Path folder;
    private int count;

    private Store(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException {
        Store store = new Store(Files.createDirectories(Path.of(args[1])));
        store.testCases(Path.of(args[0], "languages/pcf/src/test/resources/formats"));
        store.catPrograms(Path.of(args[0], "languages/cat/src/test/resources/runs.txt"));
        store.randomTerms();
        for (String text : HANDWRITTEN) {
            store.add("every.text", text);
        }
    }

    /** The release's own cases for its readers, less those that it refuses: a later reader may accept more. */
    private void testCases(Path formats) throws IOException {
        for (String format : List.of("text", "json", "tree")) {
            for (String block :
                    Files.readString(formats.resolve(format + ".txt")).split("\n\n")) {
                String[] parts = block.split("\n=> ", 2);
                if (parts.length == 2 && !parts[1].matches("(?s)[A-Z_]+ .*")) {
                    add("pcf." + format, parts[0]);
                }
            }
        }
    }

    private void catPrograms(Path runs) throws IOException {
        try (Stream<String> lines = Files.lines(runs)) {
            for (String line : lines.filter(each -> each.contains("==>")).toList()) {
                String text = line.substring(0, line.indexOf("==>")).replaceFirst("^\"(.*)\" *$", "$1");
                add("cat.text", text);
                add("cat.json", Cat.STANDARD.read(text).get().toJson());
            }
        }
    }

    private void randomTerms() throws IOException {
        var generator = Generator.of(EVERY).withSamples(Sku.class, List.of(new Sku("tea"), new Sku("a \"b\"")));
        for (int seed = 0; seed < RANDOM_TERMS; seed++) {
            Term<Every<?>, ?> term = generator.term(seed);
            add("every.json", Json.write(term));
            add("every.tree", Tree.write(term));
            add("every.text", View.show(term));
        }
    }

    private void add(String ending, String input) throws IOException {
        Files.writeString(folder.resolve("%04d.%s".formatted(count++, ending)), input);
    }
}
