package dev.symantics.editor;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.serialize.internal.elaborate.Findings;
import dev.symantics.serialize.internal.grammar.Grammar;
import dev.symantics.serialize.internal.grammar.Lexeme;
import dev.symantics.serialize.internal.grammar.Scanner;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Renames a variable, if the text then means what it did.
 *
 * <p>A variable may hide an input, a field, a definition or a word of the language, so no list of forbidden names would be
 * right. Instead the text is read again with the new name, and every token must stand for what it stood for before.
 */
record Renaming(Subject subject, Lexemes lexemes, Meanings meanings) {
    /** The name that a text spells, if it is one token that a variable may have. */
    static Optional<String> nameIn(String text, Grammar grammar) {
        Lexeme lexeme = new Scanner(Source.of(text), grammar.lexer()).lexeme();
        boolean whole = lexeme.start() == 0 && lexeme.end() == text.length();
        return whole
                        && lexeme.isName()
                        && !grammar.isReserved(lexeme)
                        && !grammar.literals().isLiteral(lexeme)
                ? Optional.of(lexeme.text())
                : Optional.empty();
    }

    Either<Problem, List<Edit>> rename(int offset, String written) {
        int index = lexemes.at(offset);
        if (index == Lexemes.NONE || !(meanings.of(lexemes.get(index)) instanceof Meanings.OfVariable target)) {
            return refuse("only a variable or a parameter can be renamed", new Span(offset, offset));
        }
        Lexeme old = lexemes.get(index);
        Optional<String> name = nameIn(written, subject.grammar());
        if (name.isEmpty()) {
            return refuse(Problem.quote(written) + " cannot be the name of a variable", Lexemes.span(old));
        }
        Span section = lexemes.section(index);
        List<Edit> edits = new ArrayList<>();
        for (Lexeme lexeme : lexemes.all()) {
            Meanings.Meaning meaning = meanings.of(lexeme);
            if (target.equals(meaning)) {
                edits.add(new Edit(Lexemes.span(lexeme), written));
            } else if (meaning == null && section.touches(lexeme.start()) && mayUse(lexeme, old.text(), name.get())) {
                return refuse(
                        "it is not known what " + Problem.quote(lexeme.text()) + " means here: mend the text first",
                        Lexemes.span(lexeme));
            }
        }
        return checked(List.copyOf(edits), written);
    }

    private boolean mayUse(Lexeme lexeme, String oldName, String newName) {
        return lexeme.sort() == Lexeme.Sort.BAD
                || (lexeme.isName()
                        && (lexeme.text().equals(oldName) || lexeme.text().equals(newName)));
    }

    private Either<Problem, List<Edit>> checked(List<Edit> edits, String written) {
        String text = applied(edits);
        Lexemes after = new Lexemes(Source.of(text), subject.context().withoutLibraries(), subject.isLibrary());
        Meanings meaningsAfter = new Meanings(subject, subject.findings(text, List.of(), Findings.NO_CURSOR));
        if (after.all().size() != lexemes.all().size()) {
            return refuse(
                    Problem.quote(written) + " would run into the text beside it",
                    edits.getFirst().span());
        }
        Either<Problem, List<Edit>> result = Either.right(edits);
        for (int i = 0; i < after.all().size(); i++) {
            Lexeme token = lexemes.get(i);
            if (!referent(i, lexemes, meanings).equals(referent(i, after, meaningsAfter))) {
                Span span = Lexemes.span(token);
                if (edits.contains(new Edit(span, written))) {
                    return refuse("here " + Problem.quote(written) + " would mean something else", span);
                } else if (token.key().equals(subject.grammar().lexer().key(written))) {
                    return refuse("the variable would hide the " + Problem.quote(written) + " that is used here", span);
                } else if (result.isRight()) {
                    result = refuse("with that name, this would mean something else", span);
                }
            }
        }
        return result;
    }

    /** What a token stands for, in terms that do not depend on offsets. A variable is known by the token that binds it. */
    private static Object referent(int index, Lexemes lexemes, Meanings meanings) {
        return switch (meanings.of(lexemes.get(index))) {
            case Meanings.OfVariable named ->
                lexemes.before(named.variable().name().start() + 1);
            case Meanings.OfForm form -> form.rules();
            case Meanings.OfDefinition named -> named.name();
            case Meanings.OfInput named -> named.input();
            case null -> "";
        };
    }

    private String applied(List<Edit> edits) {
        String text = subject.source().text();
        StringBuilder out = new StringBuilder();
        int from = 0;
        for (Edit edit : edits) {
            out.append(text, from, edit.span().start()).append(edit.text());
            from = edit.span().end();
        }
        return out.append(text, from, text.length()).toString();
    }

    private Either<Problem, List<Edit>> refuse(String message, Span span) {
        return Either.left(
                subject.source().place(Problem.of(ProblemKind.INPUT, message), span.start(), span.start(), span.end()));
    }
}
