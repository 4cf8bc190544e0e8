package dev.symantics.cli;

import dev.symantics.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** A command that reads a term, sends it through passes, and answers the result. */
abstract class TermCommand extends WorkspaceCommand {
    @Option(
            names = "--pass",
            paramLabel = "PASS",
            split = ",",
            order = 20,
            description = "Transform the term first, in order: ${COMPLETION-CANDIDATES}.")
    private List<Pass> passes = new ArrayList<>();

    @Option(names = "--lines", order = 21, description = "Each line is a program, and gives one line of output.")
    private boolean lines;

    /** Checks the options, and gives what answers one rule. */
    abstract Function<Rule, String> prepare(Workspace workspace);

    @Override
    final Function<Source, String> prepare() {
        Function<Rule, String> answer = prepare(workspace());
        return source -> answer.apply(workspace().read(source, this::warn).after(passes, limits()));
    }

    @Override
    final boolean byLines() {
        return lines;
    }
}
