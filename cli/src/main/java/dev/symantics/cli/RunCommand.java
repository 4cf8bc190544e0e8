package dev.symantics.cli;

import dev.symantics.Any;
import dev.symantics.Lang;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.base.LamSymForms;
import dev.symantics.form.Argument;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.Terms;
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

    @Override
    Function<Term<Pcf<?>, ?>, String> prepare(Lang<Pcf<?>> language) {
        Engine chosen = engine != null ? engine : trace ? Engine.VALUE : Engine.JVM;
        if (trace && !chosen.traces()) {
            throw wrongUsage("the engine " + chosen + " has no trace; choose from value, name, need, machine");
        }
        refuseByLines(trace, "--trace");
        List<Term<Pcf<?>, ?>> given = new ArrayList<>();
        for (String argument : arguments) {
            Source source = Source.of("--arg", argument);
            given.add(Refusal.unless(Terms.read(source, language, limits()), source));
        }
        return function -> {
            Term<Pcf<?>, ?> term = function;
            for (int i = 0; i < given.size(); i++) {
                term = applied(term, given.get(i), arguments.get(i));
            }
            Object value = trace ? chosen.trace(term, limits(), streams()::line) : chosen.run(term, limits());
            return Printed.value(value, term);
        };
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
