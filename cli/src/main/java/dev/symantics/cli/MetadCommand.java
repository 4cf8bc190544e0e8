package dev.symantics.cli;

import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.metad.MetadProgram;
import java.util.function.Function;
import picocli.CommandLine.Command;

@Command(
        name = "metad",
        description = "Runs or checks a program in Meta-D, a staged language with indexed types.",
        subcommands = {MetadCommand.Run.class, MetadCommand.Check.class})
final class MetadCommand {
    /** A program gives any number of lines. Each is printed when it is known, so a later failure does not lose it. */
    abstract static class OnProgram extends InputCommand {
        abstract void printLines(MetadProgram program);

        @Override
        final Function<Source, String> prepare() {
            return source -> {
                printLines(MetadProgram.read(source, limits()).getOrElseThrow(Problem::exception));
                return "";
            };
        }

        @Override
        final void print(String answer) {}

        @Override
        final boolean byLines() {
            return false;
        }
    }

    @Command(name = "run", description = "Prints the value of each expression.")
    static final class Run extends OnProgram {
        @Override
        void printLines(MetadProgram program) {
            program.run(limits(), streams()::line);
        }
    }

    @Command(name = "check", description = "Prints the type of each function and expression.")
    static final class Check extends OnProgram {
        @Override
        void printLines(MetadProgram program) {
            program.types().forEach(streams()::line);
        }
    }
}
