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
            description = "One of ${COMPLETION-CANDIDATES}. The default is text; code is the stack machine's.")
    private Format format = Format.TEXT;

    @Option(names = "--pretty", order = 11, description = "Spread JSON over several lines.")
    private boolean pretty;

    @Override
    Function<Rule, String> prepare(Workspace workspace) {
        if (pretty && format != Format.JSON) {
            throw wrongUsage("--pretty goes with --as json");
        }
        refuseByLines(pretty, "--pretty");
        refuseByLines(!format.isOneLine(), "--as " + format);
        return rule -> pretty ? Json.writePretty(rule.term()).stripTrailing() : format.write(rule.term());
    }
}
