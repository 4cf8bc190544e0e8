package dev.symantics.serialize;

import dev.symantics.Problem;
import dev.symantics.form.Codec;
import dev.symantics.form.Form;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.serialize.Scanner.Sort;
import dev.symantics.serialize.Variables.Declared;
import dev.symantics.type.Type;
import java.util.Optional;

/** Reads the parts of text that have no term in them: literals, and the variables of binders. */
record Atoms(Scanner scanner, Reading reading) {
    /** A literal that is a term by itself. */
    Node bare(Codec.Spelling spelling) {
        int place = scanner.place();
        Form form = reading.vocabulary().grammar().literal(spelling);
        if (form == null) {
            Problem problem =
                    reading.vocabulary().lacks("form for a literal such as " + Problem.quote(scanner.token()));
            throw reading.failure(problem, place);
        }
        return reading.call(form, place, literal(Grammar.codecOf(form)));
    }

    /** A literal that is the argument of a form. Any may stand in quotes, as {@code "NaN"} must. */
    Operand literal(Codec<?> codec) {
        int place = scanner.place();
        String text = scanner.sort() == Sort.STRING
                ? scanner.string("a string", Escapes.JSON)
                : switch (codec.spelling()) {
                    case INTEGER, NUMBER -> number();
                    case BOOLEAN -> scanner.word("true or false");
                    case TEXT -> throw scanner.expected("a string in double quotes");
                };
        return reading.literal(codec, text, place);
    }

    /**
     * A variable where it is bound: {@code x}, {@code (x : T)} or {@code x : T}.
     *
     * @param follower the token that must come next
     */
    Declared declared(String follower) {
        boolean bracketed = scanner.take("(");
        if (Grammar.RESERVED.contains(scanner.token())) {
            throw scanner.expected("the name of a variable", ", which is reserved");
        }
        String name = scanner.word("the name of a variable");
        if (!bracketed && follower.equals("->") && scanner.is(":")) {
            throw scanner.expected("'->'", ": put a variable and its type in brackets");
        }
        boolean typed = (bracketed || !scanner.is(follower)) && scanner.takeSigns(":");
        Optional<Type<?>> type = typed ? Optional.of(TypeParser.parse(scanner, reading)) : Optional.empty();
        if (bracketed) {
            scanner.expect(")");
        }
        return new Declared(name, type);
    }

    /** Whether another variable comes before the token that ends them. */
    boolean declaresMore(String follower) {
        return !scanner.is(follower) && (scanner.sort() == Sort.WORD || scanner.is("("));
    }

    private String number() {
        String sign = scanner.take("-") ? "-" : "";
        if (scanner.sort() != Sort.NUMBER) {
            throw scanner.expected("a number");
        }
        return sign + scanner.next();
    }
}
