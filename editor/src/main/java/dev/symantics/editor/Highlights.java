package dev.symantics.editor;

import dev.symantics.serialize.internal.grammar.Lexeme;
import dev.symantics.serialize.internal.grammar.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what each token is. Where elaboration could not tell, as in a broken stretch, the token's own shape does. */
final class Highlights {
    private static final Set<String> PUNCTUATION = Set.of("(", ")", "[", "]", "{", "}", ",", ".");

    private Highlights() {}

    static List<Highlight> of(Lexemes lexemes, Meanings meanings, Vocabulary vocabulary) {
        List<Highlight> highlights = new ArrayList<>();
        lexemes.comments().forEach(comment -> highlights.add(new Highlight(comment, Role.COMMENT)));
        for (Lexeme lexeme : lexemes.all()) {
            Meanings.Meaning meaning = meanings.of(lexeme);
            Role role = meaning != null ? meaning.role() : byShape(lexeme, vocabulary);
            if (role != null && !(lexeme.sort() == Lexeme.Sort.SYMBOL && PUNCTUATION.contains(lexeme.text()))) {
                highlights.add(new Highlight(Lexemes.span(lexeme), role));
            }
        }
        highlights.sort(Comparator.comparingInt(highlight -> highlight.span().start()));
        return List.copyOf(highlights);
    }

    static Role ofLiteral(Lexeme lexeme) {
        if (lexeme.key().equalsIgnoreCase("true") || lexeme.key().equalsIgnoreCase("false")) {
            return Role.KEYWORD;
        }
        return Lexemes.isString(lexeme) ? Role.STRING : Role.NUMBER;
    }

    private static @Nullable Role byShape(Lexeme lexeme, Vocabulary vocabulary) {
        if (vocabulary.grammar().literals().isLiteral(lexeme)) {
            return ofLiteral(lexeme);
        } else if (vocabulary.grammar().lexer().knows(lexeme)) {
            return lexeme.isName() ? Role.KEYWORD : Role.OPERATOR;
        }
        return lexeme.isName() && vocabulary.type(lexeme.text()) != null ? Role.TYPE : null;
    }
}
