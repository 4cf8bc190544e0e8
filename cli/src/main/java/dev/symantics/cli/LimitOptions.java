package dev.symantics.cli;

import dev.symantics.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that set {@link Limits}. */
final class LimitOptions {
    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    private Limits base = Limits.DEFAULT;

    /** They apply to the base in the end, so that {@code --untrusted} may stand anywhere among them. */
    private final List<UnaryOperator<Limits>> changes = new ArrayList<>();

    Limits get() {
        Limits limits = base;
        for (UnaryOperator<Limits> change : changes) {
            limits = change.apply(limits);
        }
        return limits;
    }

    @Option(names = "--untrusted", order = 89, description = "Start from the tight limits for strangers' rules.")
    void untrusted(boolean given) {
        base = given ? Limits.UNTRUSTED : Limits.DEFAULT;
    }

    @Option(names = "--max-steps", paramLabel = "N", order = 90, description = "Stop a run after N steps.")
    void maxSteps(long steps) {
        set(limits -> limits.withMaxSteps(steps));
    }

    @Option(names = "--max-calls", paramLabel = "N", order = 91, description = "Limit the calls that wait at once.")
    void maxCalls(int calls) {
        set(limits -> limits.withMaxCalls(calls));
    }

    @Option(names = "--max-forms", paramLabel = "N", order = 92, description = "Limit the size of a term.")
    void maxForms(int forms) {
        set(limits -> limits.withMaxForms(forms));
    }

    @Option(names = "--max-nesting", paramLabel = "N", order = 93, description = "Limit how deeply the input nests.")
    void maxNesting(int levels) {
        set(limits -> limits.withMaxNesting(levels));
    }

    @Option(names = "--max-input", paramLabel = "BYTES", order = 94, description = "Limit the length of the input.")
    void maxInput(int bytes) {
        set(limits -> limits.withMaxInput(bytes));
    }

    private void set(UnaryOperator<Limits> change) {
        try {
            var unused = change.apply(base);
            changes.add(change);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }
}
