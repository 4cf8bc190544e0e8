package dev.symantics.cli;

import dev.symantics.Limits;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that set {@link Limits}. */
final class LimitOptions {
    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    private Limits limits = Limits.DEFAULT;

    Limits get() {
        return limits;
    }

    @Option(names = "--max-steps", paramLabel = "N", order = 90, description = "Stop a run after N steps.")
    void maxSteps(long steps) {
        set(() -> limits.withMaxSteps(steps));
    }

    @Option(names = "--max-calls", paramLabel = "N", order = 91, description = "Limit the calls that wait at once.")
    void maxCalls(int calls) {
        set(() -> limits.withMaxCalls(calls));
    }

    @Option(names = "--max-forms", paramLabel = "N", order = 92, description = "Limit the size of a term.")
    void maxForms(int forms) {
        set(() -> limits.withMaxForms(forms));
    }

    @Option(names = "--max-nesting", paramLabel = "N", order = 93, description = "Limit how deeply the input nests.")
    void maxNesting(int levels) {
        set(() -> limits.withMaxNesting(levels));
    }

    @Option(names = "--max-input", paramLabel = "BYTES", order = 94, description = "Limit the length of the input.")
    void maxInput(int bytes) {
        set(() -> limits.withMaxInput(bytes));
    }

    private void set(Supplier<Limits> changed) {
        try {
            limits = changed.get();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }
}
