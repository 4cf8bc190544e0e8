package dev.symantics.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code symantics} command. */
@Command(
        name = "symantics",
        description = "Runs, checks, prints and transforms terms of a typed language.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        subcommands = {
            RunCommand.class,
            CheckCommand.class,
            ShowCommand.class,
            FmtCommand.class,
            ExplainCommand.class,
            ReplCommand.class,
            LspCommand.class,
            PlaygroundCommand.class,
            CatCommand.class,
            MetadCommand.class
        })
public final class Main {
    static final int OK = 0;
    static final int PROBLEM = 1;
    static final int WRONG_USAGE = 2;

    final Streams streams;

    private Main(Streams streams) {
        this.streams = streams;
    }

    @SuppressWarnings("SystemConsoleNull") // where a JDK gives a console for a pipe, Prompt finds it out
    public static void main(String[] arguments) {
        System.exit(run(
                new Streams(System.in, new FileOutputStream(FileDescriptor.out), System.err, System.console() != null),
                arguments));
    }

    static int run(Streams streams, String... arguments) {
        try {
            return new CommandLine(new Main(streams))
                    .setOut(streams.out)
                    .setErr(streams.err)
                    .setExpandAtFiles(false)
                    .setAllowSubcommandsAsOptionParameters(true)
                    .registerConverter(Engine.class, name -> Names.parse(Engine.class, name))
                    .registerConverter(Pass.class, name -> Names.parse(Pass.class, name))
                    .registerConverter(Format.class, name -> Names.parse(Format.class, name))
                    .setParameterExceptionHandler((wrong, ignored) -> wrongUsage(wrong, streams))
                    .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, streams))
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            streams.error("symantics: out of memory; give Java more, as with SYMANTICS_JAVA_OPTS=-Xmx8g");
            return PROBLEM;
        } finally {
            streams.out.flush();
        }
    }

    private static int wrongUsage(CommandLine.ParameterException wrong, Streams streams) {
        String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
        streams.error(command + ": " + wrong.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(wrong, streams.err);
        if (wrong instanceof CommandLine.UnmatchedArgumentException extra
                && !extra.isUnknownOption()
                && wrong.getCommandLine().getCommand() instanceof RunCommand) {
            streams.error("There is one input. To apply the term to an argument, write --arg before it.");
        }
        streams.error("See '" + command + " --help'.");
        return WRONG_USAGE;
    }

    private static int failed(Exception failure, Streams streams) {
        if (!(failure instanceof Streams.Closed)) {
            streams.error(failure instanceof Refusal ? String.valueOf(failure.getMessage()) : "symantics: " + failure);
        }
        return PROBLEM;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
                return new String[] {new String(in.readAllBytes(), UTF_8).strip()};
            }
        }
    }
}
