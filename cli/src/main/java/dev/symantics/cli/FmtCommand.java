package dev.symantics.cli;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.serialize.ReadResult;
import java.util.Arrays;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "fmt", description = "Formats the text of a term or of a library, and keeps its comments.")
final class FmtCommand extends WorkspaceCommand {
    @Option(names = "--check", order = 10, description = "Change nothing, and fail if the text is not formatted.")
    private boolean check;

    @Option(names = "--write", order = 11, description = "Rewrite the file, whole or not at all.")
    private boolean write;

    @Override
    Function<Source, String> prepare() {
        if (check && write) {
            throw wrongUsage("--check changes nothing, so it cannot go with --write");
        } else if (write && file().isEmpty()) {
            throw wrongUsage("--write needs a FILE");
        }
        Workspace workspace = workspace();
        return source -> {
            String text = SavedText.withLineEndsOf(source, formatted(source, workspace));
            if (check && !text.equals(source.text())) {
                int first = Arrays.mismatch(text.toCharArray(), source.text().toCharArray());
                throw source.place(Problem.of(ProblemKind.SYNTAX, "this is not as fmt would write it"), first)
                        .exception();
            } else if (write && !text.equals(source.text())) {
                SavedText.replace(file().orElseThrow(), source, text);
            }
            return text;
        };
    }

    /** A text that is neither a library nor a term gets the problems of the one that it starts like. */
    private String formatted(Source source, Workspace workspace) {
        ReadResult<String> library = workspace.reader().formatLibrary(source);
        if (library.isOk()) {
            return library.get();
        }
        ReadResult<String> term = workspace.reader().format(source);
        boolean meantAsLibrary = !term.isOk() && DefinitionHead.startsFile(source, workspace.language());
        return Mistakes.unless(meantAsLibrary ? library : term, this::warn);
    }

    @Override
    void print(String text) {
        if (!check && !write) {
            streams().text(text);
        }
    }

    @Override
    boolean byLines() {
        return false;
    }
}
