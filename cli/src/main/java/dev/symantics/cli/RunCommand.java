package dev.symantics.cli;

import dev.symantics.Any;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.base.LamSymForms;
import dev.symantics.form.Argument;
import dev.symantics.pcf.Pcf;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Prints the value of a term.")
final class RunCommand extends TermCommand {
    @Option(
            names = "--arg",
            paramLabel = "TERM",
            order = 10,
            description = "Apply the term to this. It may be repeated.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            order = 11,
            description = "One of ${COMPLETION-CANDIDATES}. The default is jvm, or value for a trace.")
    private @Nullable Engine engine;

    @Option(names = "--trace", order = 12, description = "First print each operation, or each state of the machine.")
    private boolean trace;

    @Option(names = "--why", order = 13, description = "Also print the parts of the term that decided the value.")
    private boolean why;

    @Override
    boolean allowsFreeNames() {
        return false;
    }

    @Override
    Function<Rule, String> prepare(Workspace workspace) {
        Engine chosen = engine != null ? engine : trace ? Engine.VALUE : Engine.JVM;
        if (trace && !chosen.traces()) {
            throw wrongUsage("the engine " + chosen + " has no trace; choose from value, name, need, machine");
        }
        if (why && (trace || (engine != null && engine != Engine.VALUE))) {
            throw wrongUsage("--why records a run of the engine value, so it cannot go with another or with --trace");
        }
        refuseByLines(trace, "--trace");
        refuseByLines(why, "--why");
        List<Term<Pcf<?>, ?>> given =
                arguments.stream().<Term<Pcf<?>, ?>>map(this::argument).toList();
        return function -> {
            Rule rule = function;
            for (int i = 0; i < given.size(); i++) {
                rule = applied(rule, given.get(i), arguments.get(i));
            }
            if (why) {
                return ExplainedRun.of(rule, workspace).describe(streams()::line);
            }
            return trace
                    ? workspace.trace(rule, chosen, streams()::line)
                    : workspace.run(rule, term -> chosen.run(term, limits()));
        };
    }

    private Term<Pcf<?>, ?> argument(String text) {
        Source source = Source.of("--arg", text);
        Rule rule = Mistakes.catching(() -> workspace()
                        .read(source, warning -> streams().error(describe(List.of(Printed.warning(warning)), source)))
                        .withoutUnusedInputs(limits()))
                .getOrElseThrow(problems -> new Refusal(describe(problems, source)));
        if (!rule.inputs().isEmpty()) {
            throw new Refusal("--arg " + Problem.quote(text) + ": an argument cannot use the inputs");
        }
        return rule.term();
    }

    /** With no input file, an argument of the right type stands for the rule's next input. */
    private Rule applied(Rule function, Term<Pcf<?>, ?> argument, String written) {
        List<Input> inputs = function.inputs();
        if (!inputs.isEmpty()
                && !workspace().inputs().haveFile()
                && argument.as(inputs.getFirst().type()).isRight()) {
            return new Rule(applied(function.term(), argument, written), inputs.subList(1, inputs.size()));
        }
        Rule closed = function.withoutUnusedInputs(limits());
        if (!closed.inputs().isEmpty() && workspace().inputs().haveFile()) {
            throw Problem.of(ProblemKind.UNSUPPORTED, "--arg cannot go with a rule that uses its --input")
                    .exception();
        }
        return new Rule(applied(closed.term(), argument, written), List.of());
    }

    /** Both types are known only now, so the application is made through its form, and then checked. */
    private Term<Pcf<?>, ?> applied(Term<Pcf<?>, ?> function, Term<Pcf<?>, ?> argument, String written) {
        Term<Pcf<?>, ?> application = function.language()
                .build(
                        limits(),
                        target -> LamSymForms.APP.call(
                                target,
                                List.of(
                                        new Argument.Single<Any>(function.interpret(target)),
                                        new Argument.Single<Any>(argument.interpret(target)))));
        if (SymanticsException.catching(application::type).isLeft()) {
            String reason = function.type().isFunction()
                    ? "expected " + function.type().arguments().getFirst() + ", found " + argument.type()
                    : "the term has type " + function.type() + ", and takes no further argument";
            throw Problem.of(ProblemKind.TYPE, "--arg " + Problem.quote(written) + ": " + reason)
                    .exception();
        }
        return application;
    }
}
