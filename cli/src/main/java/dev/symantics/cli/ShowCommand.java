package dev.symantics.cli;

import dev.symantics.serialize.Json;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "show", description = "Prints a term in any format.")
final class ShowCommand extends TermCommand {
    @Option(
            names = "--as",
            paramLabel = "FORMAT",
            order = 10,
            description = "One of ${COMPLETION-CANDIDATES}. The default is text, which is fully bracketed;"
                    + " source is as an author writes; reads lists inputs and fields; code is the stack machine's.")
    private Format format = Format.TEXT;

    @Option(names = "--pretty", order = 11, description = "Spread JSON over several lines.")
    private boolean pretty;

    @Option(names = "--names", order = 12, description = "Keep the author's names in JSON.")
    private boolean names;

    @Override
    Function<Rule, String> prepare(Workspace workspace) {
        if ((pretty || names) && format != Format.JSON) {
            throw wrongUsage((pretty ? "--pretty" : "--names") + " goes with --as json");
        }
        refuseByLines(pretty, "--pretty");
        refuseByLines(!format.fitsOneLine(), "--as " + format);
        if (pretty) {
            return rule ->
                    (names ? Json.writePrettyWithNames(rule.term()) : Json.writePretty(rule.term())).stripTrailing();
        } else if (names) {
            return rule -> Json.writeWithNames(rule.term());
        }
        return rule -> byLines() ? format.writeOnOneLine(rule, workspace) : format.write(rule, workspace);
    }

    /** A term that reads nothing has no paths, and so no lines. */
    @Override
    void print(String answer) {
        if (format != Format.READS || !answer.isEmpty()) {
            super.print(answer);
        }
    }
}
