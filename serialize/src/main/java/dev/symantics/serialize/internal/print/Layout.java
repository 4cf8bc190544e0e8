package dev.symantics.serialize.internal.print;

import dev.symantics.Limits;
import dev.symantics.serialize.internal.grammar.Lexer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row of tokens, with the gaps between them at which a line may end.
 *
 * <p>Take {@code f(a, b)} as one group, with a {@link Break#TOGETHER} gap before {@code a} and another before {@code
 * b}. If the group fits the rest of its line it stays there, and otherwise each argument starts a line. Widths are sums
 * over the row, so each such choice takes constant time.
 */
final class Layout {
    static final int WIDTH = 100;
    static final int STEP = 2;

    /** What lies deeper fills its lines and is indented no further, so that the text grows in step with the tokens. */
    private static final int DEEPEST_INDENT = 40;

    /** When a gap ends the line. */
    enum Break {
        NEVER,
        /** If even the tokens up to the next gap that may end a line do not fit. */
        LAST_RESORT,
        /** If the tokens up to its group's next gap do not fit. */
        AS_NEEDED,
        /** If its whole group does not fit. */
        TOGETHER,
        ALWAYS
    }

    /**
     * A comment, which stands in the gap before a token.
     *
     * @param linesBefore the line ends between it and what came before: 0, 1, or 2 for a blank line
     * @param linesAfter likewise
     */
    record Comment(String text, int linesBefore, int linesAfter) {
        boolean touchesLineEnd() {
            return linesBefore + linesAfter > 0;
        }
    }

    private static final class Group {
        final int first;
        int end;
        boolean fits;

        @Nullable
        Token latestGap;

        Group(int first) {
            this.first = first;
        }
    }

    /** A token, and the gap before it. */
    private static final class Token {
        String text = "";
        boolean spaced;
        boolean blankLine;
        Break breaks = Break.NEVER;
        int indent = -1;
        List<Comment> comments = List.of();

        @Nullable
        Group group;

        /** The position of the group's next gap, or 0 if this is its last. */
        int nextGap;

        boolean endsLine() {
            return breaks == Break.ALWAYS || comments.stream().anyMatch(Comment::touchesLineEnd);
        }
    }

    private final List<Token> tokens = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final Deque<Group> open = new ArrayDeque<>();
    private Token next = new Token();
    private int indent;

    void begin() {
        groups.add(new Group(tokens.size()));
        open.push(groups.getLast());
    }

    void end() {
        open.pop().end = tokens.size();
    }

    /** Indents the lines that start from here on by some more steps, or fewer. */
    void indent(int steps) {
        indent += steps * STEP;
    }

    /** Says what stands before the next token. */
    void gap(boolean spaced, Break breaks) {
        next.spaced = spaced;
        next.breaks = indent > DEEPEST_INDENT && breaks != Break.NEVER ? Break.LAST_RESORT : breaks;
        next.indent = breaks == Break.NEVER ? indent + STEP : indent;
        Group group = open.peek();
        if (breaks != Break.NEVER && group != null) {
            if (group.latestGap != null) {
                group.latestGap.nextGap = tokens.size();
            }
            group.latestGap = next;
            next.group = group;
        }
    }

    void space() {
        next.spaced = true;
    }

    /** If the next token starts a line, a blank one comes before it. */
    void blankLine() {
        next.blankLine = true;
    }

    void token(String text, List<Comment> before) {
        next.text = text;
        next.comments = before;
        next.indent = Math.min(DEEPEST_INDENT, next.indent < 0 ? indent + STEP : next.indent);
        tokens.add(next);
        next = new Token();
    }

    /** Whether two layouts have the same tokens in the same groups. */
    boolean readsLike(Layout other) {
        return tokens.size() == other.tokens.size()
                && groups.size() == other.groups.size()
                && IntStream.range(0, tokens.size())
                        .allMatch(i -> tokens.get(i).text.equals(other.tokens.get(i).text))
                && IntStream.range(0, groups.size())
                        .allMatch(i -> groups.get(i).first == other.groups.get(i).first
                                && groups.get(i).end == other.groups.get(i).end);
    }

    /** The text, with no line end after its last line. */
    String text(Lexer lexer, String lineEnd) {
        separate(lexer);
        return new Page(lineEnd).write();
    }

    /**
     * Puts a space after each token that would otherwise run into those that touch it, as {@code /} would into {@code
     * *}.
     */
    private void separate(Lexer lexer) {
        Spellings.Joints joints = new Spellings.Joints(lexer);
        for (int i = tokens.size() - 2; i >= 0; i--) {
            Limits.checkInterrupt();
            StringBuilder following = new StringBuilder();
            for (int j = i + 1; j < Math.min(tokens.size(), i + 4) && !tokens.get(j).spaced; j++) {
                following.append(tokens.get(j).text);
            }
            if (joints.runsInto(tokens.get(i).text, following.toString())) {
                tokens.get(i + 1).spaced = true;
            }
        }
    }

    /** The lines, while they are written. */
    private final class Page {
        private final String lineEnd;
        private final StringBuilder out = new StringBuilder();

        /**
         * Where each token would start and end, if all stood on one line. A forced line end counts as more than a line.
         */
        private final long[] starts = new long[tokens.size()];

        private final long[] ends = new long[tokens.size()];

        /** For each position, the first from there on whose gap may end a line. */
        private final int[] nextBreak = new int[tokens.size() + 1];

        private int column;

        Page(String lineEnd) {
            this.lineEnd = lineEnd;
            long at = 0;
            for (int i = 0; i < tokens.size(); i++) {
                Token token = tokens.get(i);
                at += token.endsLine() ? WIDTH + 1 : token.spaced || !token.comments.isEmpty() ? 1 : 0;
                for (Comment comment : token.comments) {
                    at += width(comment.text) + 1;
                }
                starts[i] = at;
                at += width(token.text);
                ends[i] = at;
            }
            nextBreak[tokens.size()] = tokens.size();
            for (int i = tokens.size() - 1; i >= 0; i--) {
                nextBreak[i] =
                        tokens.get(i).breaks != Break.NEVER || tokens.get(i).endsLine() ? i : nextBreak[i + 1];
            }
        }

        String write() {
            int group = 0;
            for (int i = 0; i < tokens.size(); i++) {
                gapBefore(i);
                for (; group < groups.size() && groups.get(group).first == i; group++) {
                    groups.get(group).fits = fits(column, i, groups.get(group).end);
                }
                append(tokens.get(i).text);
            }
            return out.toString();
        }

        private void gapBefore(int position) {
            Token token = tokens.get(position);
            // Comments within a line go with the token after them. Others keep their own line ends.
            boolean ended = token.comments.stream().anyMatch(Comment::touchesLineEnd);
            int lines = !ended && !token.text.isEmpty() && breaksAt(position) ? 1 : 0;
            for (Comment comment : token.comments) {
                space(Math.max(lines, comment.linesBefore), true, token.indent);
                append(comment.text);
                lines = comment.linesAfter;
            }
            if (!token.text.isEmpty()) {
                space(token.blankLine ? 2 : lines, token.spaced || !token.comments.isEmpty(), token.indent);
            }
        }

        private boolean breaksAt(int position) {
            Token token = tokens.get(position);
            int start = column + (token.spaced ? 1 : 0);
            for (Comment comment : token.comments) {
                start += width(comment.text) + 1;
            }
            Group group = token.group;
            return switch (token.breaks) {
                case NEVER -> false;
                case LAST_RESORT -> start > token.indent + STEP && !fits(start, position, position + 1);
                case AS_NEEDED ->
                    group != null
                            && start > token.indent + STEP
                            && !fits(start, position, token.nextGap > 0 ? token.nextGap : group.end);
                case TOGETHER -> group != null && !group.fits;
                case ALWAYS -> true;
            };
        }

        /** Whether some tokens fit from a column on, with those after them that must stay on their line. */
        private boolean fits(int start, int first, int end) {
            return start + ends[nextBreak[end] - 1] - starts[first] <= WIDTH;
        }

        private void space(int lines, boolean spaced, int margin) {
            if (out.isEmpty()) {
                return;
            }
            if (lines > 0) {
                out.repeat(lineEnd, lines).repeat(' ', margin);
                column = margin;
            } else if (spaced) {
                append(" ");
            }
        }

        private void append(String text) {
            out.append(text);
            int lastLine = text.lastIndexOf('\n') + 1;
            column = (lastLine > 0 ? 0 : column) + text.codePointCount(lastLine, text.length());
        }

        private static int width(String text) {
            return text.indexOf('\n') >= 0 ? WIDTH + 1 : text.codePointCount(0, text.length());
        }
    }
}
