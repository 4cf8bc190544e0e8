package dev.symantics.cli;

import dev.symantics.Lang;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.pcf.Pcf;
import dev.symantics.serialize.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reads a term, sends it through passes, and answers the result. */
abstract class TermCommand extends InputCommand {
    @Option(
            names = "--pass",
            paramLabel = "PASS",
            split = ",",
            order = 20,
            description = "Transform the term first, in order: ${COMPLETION-CANDIDATES}.")
    private List<Pass> passes = new ArrayList<>();

    @Option(names = "--lines", order = 21, description = "Each line is a program, and gives one line of output.")
    private boolean lines;

    @Mixin
    private LanguageOptions language = new LanguageOptions();

    /** Checks the options, and gives what answers one term. */
    abstract Function<Term<Pcf<?>, ?>, String> prepare(Lang<Pcf<?>> language);

    @Override
    final Function<Source, String> prepare() {
        Lang<Pcf<?>> lang = language.load();
        Function<Term<Pcf<?>, ?>, String> answer = prepare(lang);
        return source -> {
            Term<Pcf<?>, ?> term = Terms.read(source, lang, limits()).getOrElseThrow(Problem::exception);
            return answer.apply(Pass.applyAll(passes, term, limits()));
        };
    }

    @Override
    final boolean byLines() {
        return lines;
    }
}
