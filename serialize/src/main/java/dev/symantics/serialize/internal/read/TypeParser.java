package dev.symantics.serialize.internal.read;

import dev.symantics.Depth;
import dev.symantics.Lang;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.serialize.internal.Nearest;
import dev.symantics.serialize.internal.grammar.Lexer;
import dev.symantics.serialize.internal.grammar.Scanner;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Reads one stated type, as types print: {@code (a -> Int) -> List<a>}. Its variables are its own. */
public final class TypeParser {
    /** Only names like those that are printed, so that a misspelled {@code int} does not pass for any type at all. */
    private static final Pattern VARIABLE = Pattern.compile("[a-z][0-9]*");

    private final Scanner scanner;
    private final Reading reading;
    private final Map<String, Type<?>> variables = new HashMap<>();

    private TypeParser(Scanner scanner, Reading reading) {
        this.scanner = scanner;
        this.reading = reading;
    }

    /** A type in the midst of other text. */
    public static Type<?> parse(Scanner scanner, Reading reading) {
        return new TypeParser(scanner, reading).type(1);
    }

    /** A type that is stored as a string, at a place. */
    public static Type<?> parse(String text, Reading reading, int place) {
        try {
            Scanner scanner = new Scanner(Source.of(text), Lexer.PLAIN);
            Type<?> type = parse(scanner, reading);
            if (!scanner.atEnd()) {
                throw scanner.expected("the end of the type").exception();
            }
            return type;
        } catch (SymanticsException e) {
            String message =
                    "in the type " + Problem.quote(text) + ": " + e.problem().message();
            throw reading.failure(Problem.of(e.problem().kind(), message), place);
        }
    }

    private Type<?> type(int depth) {
        if (depth > reading.limits().maxNesting()) {
            throw failure(reading.limits().tooNested(), scanner.place());
        }
        Depth.reached(depth);
        Type<?> from = atom(depth);
        return scanner.takeSigns("->") ? counted(Type.function(from, type(depth + 1))) : from;
    }

    private Type<?> atom(int depth) {
        if (scanner.take("(")) {
            Type<?> type = type(depth + 1);
            scanner.expect(")");
            return type;
        }
        int place = scanner.place();
        String name = scanner.name("a type");
        Class<?> javaClass = reading.vocabulary().type(name);
        if (javaClass != null) {
            return counted(applied(javaClass, place, depth));
        } else if (VARIABLE.matcher(name).matches()) {
            return counted(variables.computeIfAbsent(name, unused -> Type.variable(variables.size())));
        }
        throw failure(unknown(name), place);
    }

    private Type<?> applied(Class<?> javaClass, int place, int depth) {
        int wanted = javaClass.getTypeParameters().length;
        List<Type<?>> arguments = new ArrayList<>();
        if (scanner.takeSigns("<")) {
            do {
                arguments.add(type(depth + 1));
            } while (scanner.take(","));
            if (!scanner.takeSigns(">")) {
                throw scanner.expected("',' or '>'").exception();
            }
        }
        if (arguments.size() != wanted) {
            String message = reading.vocabulary().language().typeName(javaClass) + " takes " + wanted + " type argument"
                    + (wanted == 1 ? "" : "s") + ", found " + arguments.size();
            throw failure(Problem.of(ProblemKind.TYPE, message), place);
        }
        return Type.generic(javaClass, arguments);
    }

    private Type<?> counted(Type<?> part) {
        if (!reading.admitsExtra()) {
            throw failure(StatedTypes.tooLarge(), scanner.place());
        }
        return part;
    }

    private SymanticsException failure(Problem problem, int place) {
        return scanner.source()
                .place(problem, place, place, Math.max(place, scanner.previousEnd()))
                .exception();
    }

    private Problem unknown(String name) {
        Lang<?> language = reading.vocabulary().language();
        Set<String> known = new TreeSet<>(language.types().keySet());
        known.addAll(List.of("Int", "Bool"));
        String message = "the language " + language + " has no type " + Problem.quote(name);
        return Problem.of(ProblemKind.TYPE, message + Nearest.hint(name, known));
    }
}
