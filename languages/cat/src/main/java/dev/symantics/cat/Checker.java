package dev.symantics.cat;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.serialize.internal.Nearest;
import java.util.ArrayList;
import java.util.HashMap;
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
 *
 * <p>For example, {@code define f { [1 +] [true f] if }} is first inferred with {@code f : ('A -> 'B)}, which gives
 * {@code ('A int bool -> 'A int)}. Inferring it with that type gives the same again, so that is its type.
 *
 * <p>A definition that states its type has that type from the start, in its own body too, and needs no iteration.
 */
final class Checker {
    private static final int MAX_ROUNDS = 32;
    private static final int NAMES_COMPARED = 10_000;

    private static final Scheme MOST_GENERAL =
            Scheme.of(new Node(Shape.FUNCTION, new Node(Shape.STACK_VARIABLE), new Node(Shape.STACK_VARIABLE)));

    private final Cat language;
    private final Places places;
    private final Limits limits;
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
        final boolean isStated;
        Scheme type;
        boolean inferred;
        int rounds;

        Definition(String name, @Nullable Scheme stated, Typing.Rule body, int form) {
            this.name = name;
            this.isStated = stated != null;
            this.type = stated == null ? MOST_GENERAL : stated;
            this.body = body;
            this.form = form;
        }
    }

    private Checker(Cat language, Places places, Limits limits) {
        this.language = language;
        this.places = places;
        this.limits = limits;
        this.bound = Bound.typeParts(limits);
    }

    /** The type of a program's main term, and of each of its definitions. */
    record Types(Scheme main, Map<String, Scheme> definitions) {}

    /** The types of a program, on a stack that is at first unknown or else empty. */
    static Types check(Code program, Shape start, Cat language, Places places, Limits limits) {
        return Depth.run(() -> new Checker(language, places, limits).check(program, start));
    }

    private Types check(Code program, Shape start) {
        Typing.Rule main = program.interpret(new Typing(this));
        for (Definition definition : definitions.values()) {
            if (!definition.inferred) {
                agenda.add(definition);
            }
            while (!agenda.isEmpty()) {
                infer(agenda.removeFirst());
            }
        }
        definitions.values().forEach(each -> requireReturning(Problem.quote(each.name), each.type, each.form));
        Scheme type = Inference.infer(main, start, this::spend, places);
        requireReturning("the program", type, (int) program.forms() - 1);
        Map<String, Scheme> types = new HashMap<>();
        definitions.forEach((name, definition) -> types.put(name, definition.type));
        return new Types(type, types);
    }

    /** Refuses a word of another language, which could be stored but not read back. */
    void admit(Word word, int form) {
        if (!language.has(word)) {
            throw refusal(ProblemKind.UNKNOWN_FORM, "this language lacks the word " + Problem.quote(word.name()), form);
        }
    }

    void define(String name, @Nullable String statedType, Typing.Rule body, int form) {
        Scheme stated = statedType == null
                ? null
                : Signature.read(statedType, limits, Places.NONE).scheme();
        if (!Names.isName(name)) {
            throw refusal(ProblemKind.SYNTAX, Problem.quote(name) + Names.RULE, form);
        } else if (language.find(name) != null) {
            throw refusal(ProblemKind.SYNTAX, Problem.quote(name) + " is already a word of the language", form);
        } else if (definitions.putIfAbsent(name, new Definition(name, stated, body, form)) != null) {
            throw refusal(ProblemKind.SYNTAX, Problem.quote(name) + " is defined twice", form);
        }
    }

    /** The type of a definition, as far as it is known. */
    Scheme typeOf(String name, int form) {
        Definition definition = definitions.get(name);
        if (definition == null) {
            throw refusal(ProblemKind.UNKNOWN_FORM, "there is no word " + Problem.quote(name) + hint(name), form);
        }
        if (current != null && !current.inferred && !definition.isStated) {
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
        Scheme type = Inference.infer(definition.body, Shape.STACK_VARIABLE, this::spend, places);
        current = null;
        definition.inferred = true;
        if (definition.isStated) {
            requireStatedType(definition, type);
        } else if (!type.equals(definition.type)) {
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

    /** A body that still awaits the type of another definition is inferred again, and is judged then. */
    private void requireStatedType(Definition definition, Scheme ofBody) {
        spend(ofBody.parts() + definition.type.parts());
        if (awaited.isEmpty() && !Unifier.isInstance(definition.type, ofBody)) {
            String stated = TypePrinter.brief(definition.type, definition.type.whole());
            String found = TypePrinter.brief(ofBody, ofBody.whole());
            String message = Problem.quote(definition.name) + " states the type " + stated
                    + ", but its body has the type " + found;
            throw places.place(Problem.of(ProblemKind.TYPE, message).withTypes(stated, found), definition.form)
                    .exception();
        }
    }

    /** Refuses a type such as {@code ('A -> 'B)}, which only a term that never returns can have. */
    private void requireReturning(String subject, Scheme type, int form) {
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
