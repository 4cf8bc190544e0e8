package dev.symantics.serialize.internal.print;

import dev.symantics.Source;
import dev.symantics.serialize.internal.grammar.Scanner;
import dev.symantics.serialize.internal.surface.Part;
import dev.symantics.serialize.internal.surface.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Copies a text into a layout, token by token and with its comments. So only the blanks between tokens can change. */
final class Copier {
    private final String text;
    private final List<Scanner.Comment> comments;
    private final Layout layout;

    /** Where the last token ended. */
    private int position;

    /** How many comments have been copied. */
    private int copied;

    Copier(String text, List<Scanner.Comment> comments, Layout layout) {
        this.text = text;
        this.comments = comments;
        this.layout = layout;
    }

    void copy(Part part) {
        copy(part.start(), part.end());
    }

    /** Copies a token for which the surface tree has no part, such as the {@code in} of a {@code let}. */
    void copyNext(int length) {
        int start = nextToken(position);
        copy(start, start + length);
    }

    /** Copies a comma or the like. It stays with what it follows, so the comments before it come after it. */
    void copySeparator(int length) {
        int start = nextToken(position);
        layout.token(text.substring(start, start + length), List.of());
        position = start + length;
    }

    /**
     * Copies a word that may start a line. Comments that end a line after it come before it, or the word would be left
     * on a line with no operand.
     */
    void copyLeading(Part word, boolean hasOperand) {
        int following = nextToken(word.end());
        layout.token(
                text.substring(word.start(), word.end()),
                commentsBefore(hasOperand && startsLine(following) ? following : word.start()));
        position = word.end();
    }

    /** Copies a variable. The blanks in its stated type are made regular, unless there is a comment among them. */
    void copyVariable(Part.Variable variable) {
        Surface.Name name = variable.name();
        boolean bracketed = variable.start() < name.start();
        if (bracketed) {
            copyNext(1);
        }
        copy(name);
        if (variable.type().isPresent()) {
            layout.space();
            copyNext(1);
            layout.space();
            int start = nextToken(position);
            List<Layout.Comment> before = commentsBefore(start);
            position = variable.end() - (bracketed ? 1 : 0);
            String type = text.substring(start, position);
            layout.token(commentsBefore(position).isEmpty() ? regular(type) : type, before);
        }
        if (bracketed) {
            copyNext(1);
        }
    }

    /** Copies the comments after the last token. */
    void finish() {
        layout.token("", commentsBefore(text.length()));
    }

    boolean isNext(String token) {
        return text.startsWith(token, nextToken(position));
    }

    /** Copies the signs between an owner and its field, such as a dot. */
    void copySignsBefore(Part field) {
        int start = nextToken(position);
        int end = start + 1;
        while (end < field.start() && nextToken(end) == end) {
            end++;
        }
        copy(start, end);
    }

    /** Whether the author started a line at an offset. */
    boolean startsLine(int offset) {
        return linesBefore(offset) > 0;
    }

    boolean followsBlankLine(int offset) {
        return linesBefore(offset) > 1;
    }

    /**
     * Whether a round bracket opens at an offset after a word and a blank, without which it might make that word a
     * call.
     */
    boolean isBracketApart(int offset) {
        return offset > position
                && position > 0
                && text.startsWith("(", offset)
                && Character.isUnicodeIdentifierPart(text.codePointBefore(position));
    }

    private void copy(int start, int end) {
        layout.token(text.substring(start, end), commentsBefore(start));
        position = end;
    }

    private List<Layout.Comment> commentsBefore(int offset) {
        List<Layout.Comment> before = new ArrayList<>(0);
        for (; copied < comments.size() && comments.get(copied).start() < offset; copied++) {
            Scanner.Comment comment = comments.get(copied);
            before.add(new Layout.Comment(
                    text.substring(comment.start(), comment.end()).stripTrailing(),
                    linesBefore(comment.start()),
                    linesBefore(pastBlanks(comment.end()))));
        }
        return before.isEmpty() ? List.of() : before;
    }

    private int nextToken(int from) {
        int at = pastBlanks(from);
        int index = Collections.binarySearch(
                comments, new Scanner.Comment(at, at), Comparator.comparingInt(Scanner.Comment::start));
        for (; index >= 0 && index < comments.size() && comments.get(index).start() == at; index++) {
            at = pastBlanks(comments.get(index).end());
        }
        return at;
    }

    private int pastBlanks(int from) {
        int at = from;
        while (at < text.length() && Source.isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** How many lines end in the blanks before an offset, up to two. */
    private int linesBefore(int offset) {
        int lines = 0;
        for (int at = offset - 1; at >= 0 && lines < 2 && Source.isSpace(text.charAt(at)); at--) {
            lines += text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1)) ? 1 : 0;
        }
        return lines;
    }

    private static String regular(String type) {
        StringBuilder out = new StringBuilder();
        type.codePoints().filter(c -> !Source.isSpace(c)).forEach(out::appendCodePoint);
        return out.toString().replace("->", " -> ").replace(",", ", ");
    }
}
