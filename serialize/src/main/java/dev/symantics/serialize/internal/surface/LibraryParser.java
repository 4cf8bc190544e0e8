package dev.symantics.serialize.internal.surface;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.serialize.internal.grammar.Lexeme;
import dev.symantics.serialize.internal.grammar.Scanner;
import dev.symantics.serialize.internal.grammar.State;
import dev.symantics.serialize.internal.grammar.Vocabulary;
import dev.symantics.serialize.internal.read.Problems;
import dev.symantics.serialize.internal.read.Reading;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads a file of definitions. Each starts at the left margin, and its further lines are indented. */
public final class LibraryParser {
    private static final State PARAMETERS = State.awaiting(",", ")");

    /** A library as it was written. */
    public record Parsed(List<Definition> definitions, List<Scanner.Comment> comments) {}

    private LibraryParser() {}

    /** The names that a file defines, which its parser must know beforehand, since a use may come first. */
    public static Set<String> namesIn(Source source, Vocabulary vocabulary) {
        Set<String> names = new HashSet<>();
        for (Scanner scanner = new Scanner(source, vocabulary.grammar().lexer());
                scanner.nextSection();
                skipSection(scanner)) {
            if (scanner.lexeme().isName()) {
                names.add(scanner.lexeme().text());
            }
        }
        return names;
    }

    /** Reads a library. Mistakes go to the problems, with the name of the source. */
    public static Parsed parse(Source source, Vocabulary vocabulary, Limits limits, Names names, Problems problems) {
        UnaryOperator<Problem> inSource = problem -> problem.inSource(source.name());
        try {
            Reading reading = new Reading(source, vocabulary, limits, source::place, problems);
            Scanner scanner = new Scanner(source, vocabulary.grammar().lexer());
            Parser parser = new Parser(scanner, reading, names, inSource);
            List<Definition> definitions = new ArrayList<>();
            for (; scanner.nextSection(); skipSection(scanner)) {
                if (scanner.lexeme().isName() && !vocabulary.grammar().isReserved(scanner.lexeme())) {
                    definitions.add(definition(scanner, parser, reading));
                } else {
                    problems.report(inSource.apply(scanner.expected(
                            "the name of a definition", ": indent a line that goes on from the one above")));
                }
            }
            return new Parsed(List.copyOf(definitions), scanner.comments());
        } catch (SymanticsException e) {
            throw inSource.apply(e.problem()).exception();
        }
    }

    private static Definition definition(Scanner scanner, Parser parser, Reading reading) {
        Lexeme first = scanner.next();
        Surface.Name name = new Surface.Name(first.text(), first.start(), first.end());
        List<Part.Variable> parameters = new ArrayList<>();
        String missing = "'='";
        if (scanner.take("(")) {
            for (boolean more = !scanner.is(")"); more; more = scanner.take(",")) {
                reading.count(scanner.place());
                parameters.add(parser.atoms().variable(PARAMETERS, Stops.NONE));
            }
            missing = scanner.take(")") ? missing : "',' or ')'";
        }
        if (!missing.equals("'='") || scanner.is("==") || !scanner.takeSigns("=")) {
            String what = missing;
            parser.atoms()
                    .recovery()
                    .report(() -> scanner.expected(what, ": a definition is 'name = term' or 'name(a, b) = term'"));
            return new Definition(
                    name, List.of(), new Surface.Broken(List.of(), name.start(), name.end()), scanner.source());
        }
        parameters.forEach(
                parameter -> reading.variables().bind(parameter.name().text()));
        Surface body = parser.whole();
        parameters.forEach(parameter -> reading.variables().unbind());
        return new Definition(name, List.copyOf(parameters), body, scanner.source());
    }

    private static void skipSection(Scanner scanner) {
        while (!scanner.atEnd()) {
            scanner.next();
            Limits.checkInterrupt();
        }
    }
}
