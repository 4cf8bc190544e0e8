package dev.symantics.cli;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.pcf.Pcf;
import io.vavr.control.Either;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.Command;

@Command(
        name = "explain",
        description = "Prints a term with its type, value and stored form, after some passes, and as code.")
final class ExplainCommand extends WorkspaceCommand {
    /** A term that loops should still be explained, so the run is limited even when no limit is asked for. */
    private static final long STEPS = 100_000_000;

    private static final int LABEL_WIDTH = 14;

    private static final List<Pass> PASSES =
            List.of(Pass.PUSH_NEG, Pass.FLATTEN, Pass.PARTIAL_EVAL, Pass.NORMALIZE, Pass.CPS_ONE_PASS);

    @Override
    Function<Source, String> prepare() {
        Workspace workspace = workspace();
        return source -> explain(workspace.read(source, this::warn));
    }

    /** Prints each block but the last, which it returns. If the run failed, it prints the last too, and throws the failure. */
    private String explain(Rule rule) {
        Term<Pcf<?>, ?> term = rule.term();
        Limits limits = limits().limitsSteps() ? limits() : limits().withMaxSteps(STEPS);
        streams().line(labelled("view", () -> Format.TEXT.write(rule, workspace())));
        streams().line(labelled("type", () -> Printed.type(rule)));
        streams().line(labelled("size", () -> Integer.toString(term.size())));
        streams().line(labelled("json", () -> Format.JSON.write(rule, workspace())));
        Either<Problem, String> value =
                SymanticsException.catching(() -> workspace().run(rule, closed -> Engine.VALUE.run(closed, limits)));
        streams().line(labelled("value", () -> value.getOrElseThrow(Problem::exception)));
        for (Pass pass : PASSES) {
            streams()
                    .line(labelled(
                            pass.toString(),
                            () -> Format.TEXT.write(new Rule(pass.apply(term, limits), List.of()), workspace())));
        }
        String last = labelled("code", () -> Format.CODE.write(rule, workspace()));
        if (value.isLeft()) {
            streams().line(last);
            throw value.getLeft().exception();
        }
        return last;
    }

    private static String labelled(String label, Supplier<String> block) {
        String text = SymanticsException.<String>catching(block).getOrElseGet(problem -> "error: " + problem);
        return label + ":" + " ".repeat(LABEL_WIDTH - label.length() - 1)
                + text.replaceAll("\n(?!\n)", "\n" + " ".repeat(LABEL_WIDTH));
    }

    @Override
    boolean byLines() {
        return false;
    }
}
