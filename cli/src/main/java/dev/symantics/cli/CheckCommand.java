package dev.symantics.cli;

import dev.symantics.Lang;
import dev.symantics.Term;
import dev.symantics.pcf.Pcf;
import java.util.function.Function;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Prints the type of a term.")
final class CheckCommand extends TermCommand {
    @Override
    Function<Term<Pcf<?>, ?>, String> prepare(Lang<Pcf<?>> language) {
        return Printed::type;
    }
}
