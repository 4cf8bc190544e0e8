package dev.symantics.cat;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.serialize.internal.Nearest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a whole program: its names, its definitions, and then its main term.
 *
 * <p>A recursive call is most often made on a taller stack, so a definition must be polymorphic even in its own body.
 * Its type is found by Mycroft's iteration: assume the most general type, infer the body, and repeat with the result
 * until nothing changes. That need not end, so the rounds are counted.
 */
final class Checker {
    private static final int MAX_ROUNDS = 32;
    private static final int NAMES_COMPARED = 10_000;

    private static final Scheme MOST_GENERAL =
            Scheme.of(new Node(Shape.FUNCTION, new Node(Shape.STACK_VARIABLE), new Node(Shape.STACK_VARIABLE)));

    private final Cat language;
    private final Places places;
    private final Bound bound;
    private final Map<String, Definition> definitions = new LinkedHashMap<>();

    /** The definitions still to be inferred, for the first time or because a type that they use has changed. */
    private final SequencedSet<Definition> agenda = new LinkedHashSet<>();

    private @Nullable Definition current;

    /** The definitions that the current one uses, and that have not been inferred at all. */
    private final List<Definition> awaited = new ArrayList<>();

    private long parts;

    private static final class Definition {
        final String name;
        final Typing.Rule body;
        final int form;
        final List<Definition> users = new ArrayList<>();
        Scheme type = MOST_GENERAL;
        boolean inferred;
        int rounds;

        Definition(String name, Typing.Rule body, int form) {
            this.name = name;
            this.body = body;
            this.form = form;
        }
    }

    private Checker(Cat language, Places places, Limits limits) {
        this.language = language;
        this.places = places;
        this.bound = Bound.typeParts(limits);
    }

    /** The type of a program, on a stack that is at first unknown or else empty. */
    static Scheme check(Code program, Shape start, Cat language, Places places, Limits limits) {
        return Depth.run(() -> new Checker(language, places, limits).check(program, start));
    }

    private Scheme check(Code program, Shape start) {
        Typing.Rule main = program.interpret(new Typing(this));
        for (Definition definition : definitions.values()) {
            if (!definition.inferred) {
                agenda.add(definition);
            }
            while (!agenda.isEmpty()) {
                infer(agenda.removeFirst());
            }
        }
        definitions.values().forEach(each -> requireGrounded(Problem.quote(each.name), each.type, each.form));
        Scheme type = Derivation.infer(main, start, this::spend, places);
        requireGrounded("the program", type, (int) program.forms() - 1);
        return type;
    }

    /** Refuses a word of another language, which could be stored but not read back. */
    void admit(Word word, int form) {
        if (!language.has(word)) {
            throw refusal(ProblemKind.UNKNOWN_FORM, "this language lacks the word " + Problem.quote(word.name()), form);
        }
    }

    void define(String name, Typing.Rule body, int form) {
        if (!Names.isName(name)) {
            throw refusal(ProblemKind.SYNTAX, Problem.quote(name) + Names.RULE, form);
        } else if (language.find(name) != null) {
            throw refusal(ProblemKind.SYNTAX, Problem.quote(name) + " is already a word of the language", form);
        } else if (definitions.putIfAbsent(name, new Definition(name, body, form)) != null) {
            throw refusal(ProblemKind.SYNTAX, Problem.quote(name) + " is defined twice", form);
        }
    }

    /** The type of a definition, as far as it is known. */
    Scheme typeOf(String name, int form) {
        Definition definition = definitions.get(name);
        if (definition == null) {
            throw refusal(ProblemKind.UNKNOWN_FORM, "there is no word " + Problem.quote(name) + hint(name), form);
        }
        if (current != null && !current.inferred) {
            definition.users.add(current);
            if (!definition.inferred && !definition.equals(current)) {
                awaited.add(definition);
            }
        }
        return definition.type;
    }

    private String hint(String unknown) {
        if (unknown.startsWith("//") || unknown.startsWith("/*")) {
            return "; a comment starts with #";
        }
        List<String> known = Stream.concat(language.words().stream().map(Word::name), definitions.keySet().stream())
                .limit(NAMES_COMPARED)
                .toList();
        return Nearest.among(known, unknown, Math.min(2, unknown.length() / 3))
                .map(nearest -> "; the nearest is " + Problem.quote(nearest))
                .orElse("");
    }

    boolean isInDefinition() {
        return current != null;
    }

    private void infer(Definition definition) {
        current = definition;
        Scheme type = Derivation.infer(definition.body, Shape.STACK_VARIABLE, this::spend, places);
        current = null;
        definition.inferred = true;
        if (!type.equals(definition.type)) {
            if (++definition.rounds > MAX_ROUNDS) {
                String message = " has no type: each recursive call makes its type larger";
                throw refusal(ProblemKind.TYPE, Problem.quote(definition.name) + message, definition.form);
            }
            definition.type = type;
            definition.users.stream().filter(user -> !agenda.contains(user)).forEach(agenda::addFirst);
        }
        // Depth first: a definition is inferred again only once all that it awaits has settled.
        if (!awaited.isEmpty()) {
            agenda.addFirst(definition);
            awaited.reversed().forEach(agenda::addFirst);
            awaited.clear();
        }
    }

    private void requireGrounded(String subject, Scheme type, int form) {
        if (type.producesFromNothing()) {
            String message = subject + " can never return: in its type " + TypePrinter.brief(type, type.whole())
                    + ", a variable first appears right of the arrow";
            throw refusal(ProblemKind.TYPE, message, form);
        }
    }

    private void spend(int more) {
        parts += more;
        bound.require(parts);
    }

    SymanticsException refusal(ProblemKind kind, String message, int form) {
        return places.place(Problem.of(kind, message), form).exception();
    }
}
