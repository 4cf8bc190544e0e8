package dev.symantics.cli;

import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.cat.Cat;
import dev.symantics.cat.Program;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "cat",
        description = "Runs, checks or simplifies a program in Cat, a typed stack language.",
        subcommands = {CatCommand.Run.class, CatCommand.Check.class, CatCommand.Simplify.class})
final class CatCommand {
    abstract static class OnProgram extends InputCommand {
        @Option(names = "--lines", order = 21, description = "Each line is a program, and gives one line of output.")
        private boolean lines;

        final Program read(Source source) {
            return Cat.STANDARD.read(source, limits()).getOrElseThrow(Problem::exception);
        }

        @Override
        final boolean byLines() {
            return lines;
        }
    }

    @Command(name = "run", description = "Prints the final stack, bottom first.")
    static final class Run extends OnProgram {
        @Option(names = "--trace", order = 12, description = "First print the program after each step.")
        private boolean trace;

        @Override
        Function<Source, String> prepare() {
            refuseByLines(trace, "--trace");
            return source -> (trace
                            ? read(source).trace(limits(), streams()::line)
                            : read(source).run(limits()))
                    .toString();
        }
    }

    @Command(name = "check", description = "Prints the type of a program.")
    static final class Check extends OnProgram {
        @Option(names = "--derivation", order = 12, description = "Print how the type is derived, word by word.")
        private boolean derivation;

        @Override
        Function<Source, String> prepare() {
            refuseByLines(derivation, "--derivation");
            return source -> derivation
                    ? read(source).derivation(limits())
                    : read(source).type();
        }
    }

    @Command(name = "simplify", description = "Prints a program with every step done whose operands are known.")
    static final class Simplify extends OnProgram {
        @Override
        Function<Source, String> prepare() {
            return source -> read(source).simplify(limits()).toString();
        }
    }
}
