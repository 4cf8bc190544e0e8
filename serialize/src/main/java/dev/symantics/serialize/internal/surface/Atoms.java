package dev.symantics.serialize.internal.surface;

import dev.symantics.SymanticsException;
import dev.symantics.form.Codec;
import dev.symantics.serialize.internal.grammar.BareLiterals;
import dev.symantics.serialize.internal.grammar.Lexeme;
import dev.symantics.serialize.internal.grammar.Scanner;
import dev.symantics.serialize.internal.grammar.State;
import dev.symantics.serialize.internal.read.Reading;
import dev.symantics.serialize.internal.read.TypeParser;
import dev.symantics.type.Type;
import java.util.List;
import java.util.Optional;

/** Reads the parts of text that have no term in them: literals, and the variables of binders. */
record Atoms(Tokens tokens, Reading reading, Recovery recovery) {
    /** The literal that the scanner stands at, or at the minus sign of. */
    Surface literal() {
        int start = scanner().place();
        boolean negative = scanner().take("-");
        Lexeme lexeme = scanner().next();
        return new Surface.Literal(lexeme, negative, start, lexeme.end());
    }

    /** A literal that is the argument of a form. If some rules take another type here, the elaborator chooses. */
    Surface literal(Codec<?> codec, State after, Stops stops) {
        Lexeme lexeme = scanner().lexeme();
        if (scanner().is("-")
                ? BareLiterals.isNumber(scanner().ahead())
                : BareLiterals.fits(lexeme, codec) || (after.rules().size() > 1 && lexeme.isLiteral())) {
            return literal();
        }
        int start = scanner().place();
        recovery.report(() -> scanner().expected(describe(codec)));
        recovery.skipUntil(() ->
                tokens.atAnyStop(stops.closedBy(after)) || scanner().lexeme().closesBracket());
        return new Surface.Broken(List.of(), start, Math.max(start, scanner().previousEnd()));
    }

    private String describe(Codec<?> codec) {
        return switch (codec.spelling()) {
            case INTEGER, NUMBER -> "a number";
            case BOOLEAN -> "true or false";
            case TEXT ->
                tokens.grammar.lexer().hasToken(codec.type())
                        ? "a literal of type " + reading.vocabulary().language().typeName(codec.type())
                        : tokens.grammar.lexer().hasToken(String.class) ? "a string" : "a string in double quotes";
        };
    }

    /**
     * A variable where it is bound: {@code x}, {@code (x : T)} or {@code x : T}. After a mistake it has no name or no type.
     *
     * @param after takes the word that must come next
     */
    Part.Variable variable(State after, Stops stops) {
        Scanner scanner = scanner();
        int start = scanner.place();
        Surface.Name name = new Surface.Name("", start, start);
        Optional<Type<?>> type = Optional.empty();
        boolean bracketed = scanner.take("(");
        try {
            if (tokens.grammar.isReserved(scanner.lexeme())) {
                throw scanner.expected("the name of a variable", ", which is reserved")
                        .exception();
            }
            int nameStart = scanner.place();
            name = new Surface.Name(scanner.name("the name of a variable"), nameStart, scanner.previousEnd());
            if (!bracketed && after.after("->") != null && scanner.is(":")) {
                throw scanner.expected("'->'", ": put a variable and its type in brackets")
                        .exception();
            }
            if ((bracketed || after.after(scanner.lexeme()) == null) && scanner.takeSigns(":")) {
                type = Optional.of(TypeParser.parse(scanner, reading));
            }
            if (bracketed) {
                scanner.expect(")");
            }
        } catch (SymanticsException e) {
            recovery.report(e);
            skipRestOfVariable(bracketed, after, stops);
        }
        return new Part.Variable(name, type, start, Math.max(start, scanner.previousEnd()));
    }

    private void skipRestOfVariable(boolean bracketed, State after, Stops stops) {
        recovery.skipUntil(
                () -> scanner().lexeme().closesBracket() || (!bracketed && tokens.atAnyStop(stops.closedBy(after))));
        if (bracketed && scanner().take(")")) {
            recovery.hush();
        }
    }

    private Scanner scanner() {
        return tokens.scanner;
    }
}
