package dev.symantics.editor;

import dev.symantics.Source;
import dev.symantics.serialize.internal.elaborate.Setting;
import dev.symantics.serialize.internal.grammar.Lexeme;
import dev.symantics.serialize.internal.grammar.Scanner;
import dev.symantics.serialize.internal.grammar.Vocabulary;
import java.util.ArrayList;
import java.util.List;

/** The tokens and comments of a text, as its language cuts them. A token is known by its index. */
final class Lexemes {
    /** The index of no token. */
    static final int NONE = -1;

    /** Each token takes room, and no one reads so many: a longer text has assistance for its start. */
    private static final int MOST = 500_000;

    private final String text;
    private final boolean isLibrary;
    private final List<Lexeme> all = new ArrayList<>();
    private final List<Span> comments;
    private final int knownTo;

    Lexemes(Source source, Setting setting, boolean isLibrary) {
        this.text = source.text();
        this.isLibrary = isLibrary;
        Scanner scanner = new Scanner(source, setting.vocabulary().grammar().lexer());
        int most = text.length() > setting.limits().maxInput() ? 0 : MOST;
        while (!scanner.atEnd() && all.size() < most) {
            all.add(scanner.next());
        }
        this.knownTo = scanner.atEnd() ? text.length() : scanner.place() - 1;
        this.comments = scanner.comments().stream()
                .limit(most)
                .map(comment -> new Span(comment.start(), comment.end()))
                .toList();
    }

    static Span span(Lexeme lexeme) {
        return new Span(lexeme.start(), lexeme.end());
    }

    static boolean isString(Lexeme lexeme) {
        return lexeme.sort() == Lexeme.Sort.STRING || lexeme.tokenOf(String.class) != null;
    }

    List<Lexeme> all() {
        return all;
    }

    Lexeme get(int index) {
        return all.get(index);
    }

    List<Span> comments() {
        return comments;
    }

    /** The last token that starts before an offset. */
    int before(int offset) {
        int low = 0;
        int high = all.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (all.get(middle).start() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    /** The token that a cursor is in or beside. Of two it is the later, unless only the earlier is a name. */
    int at(int offset) {
        int index = before(offset + 1);
        if (index == NONE || get(index).end() < offset) {
            return NONE;
        }
        boolean afterName =
                index > 0 && get(index - 1).end() == offset && get(index - 1).isName();
        return afterName && !get(index).isName() ? index - 1 : index;
    }

    /** Whether there is a token at an index, and it is a dot, or a sign that starts with one such as {@code .?}. */
    boolean isDot(int index) {
        return index >= 0
                && get(index).sort() == Lexeme.Sort.SYMBOL
                && get(index).text().startsWith(".");
    }

    /** Whether a cursor is outside comments. A comment with no closer takes in the end of its line. */
    boolean isCode(int offset, Vocabulary vocabulary) {
        for (Span comment : comments) {
            if (comment.start() < offset && offset <= comment.end()) {
                String longer = text.substring(comment.start(), offset) + " ";
                return offset == comment.end()
                        && vocabulary.grammar().lexer().endOfComment(longer, 0) < longer.length();
            }
        }
        return offset <= knownTo;
    }

    /** Whether a token starts a definition, as any but a closing bracket does at the left margin of a library. */
    boolean startsDefinition(int index) {
        return isLibrary && isAtMargin(get(index).start()) && !get(index).closesBracket();
    }

    boolean isAtMargin(int offset) {
        return offset == 0 || "\n\r".indexOf(text.charAt(offset - 1)) >= 0;
    }

    /** The stretch of the definition that a token is in; for a rule, the whole text. */
    Span section(int index) {
        int first = Math.max(0, index);
        while (first > 0 && !startsDefinition(first)) {
            first--;
        }
        int next = index + 1;
        while (next < all.size() && !startsDefinition(next)) {
            next++;
        }
        return new Span(
                first == 0 ? 0 : get(first).start(),
                next == all.size() ? text.length() : get(next).start());
    }

    /**
     * A bracket that has not been closed.
     *
     * @param commas how many stand directly in it so far
     */
    record Bracket(int index, int commas) {}

    /** The brackets that are open after a token, the innermost first. */
    List<Bracket> openAfter(int last) {
        List<Bracket> open = new ArrayList<>();
        int closed = 0;
        int commas = 0;
        for (int index = last; index >= 0 && !startsDefinition(index); index--) {
            Lexeme lexeme = get(index);
            if (lexeme.closesBracket()) {
                closed++;
            } else if (lexeme.opensBracket() && closed > 0) {
                closed--;
            } else if (lexeme.opensBracket()) {
                open.add(new Bracket(index, commas));
                commas = 0;
            } else if (lexeme.is(",") && closed == 0) {
                commas++;
            }
        }
        return open;
    }
}
