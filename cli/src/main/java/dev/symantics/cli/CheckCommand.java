package dev.symantics.cli;

import java.util.function.Function;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Prints the type of a term, or all its problems.")
final class CheckCommand extends TermCommand {
    @Override
    Function<Rule, String> prepare(Workspace workspace) {
        return Printed::type;
    }
}
