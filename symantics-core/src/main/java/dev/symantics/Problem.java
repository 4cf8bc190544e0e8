package dev.symantics;

import java.io.Serial;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What went wrong and where, as data. Reading returns one; running throws it in a {@link SymanticsException}. */
public final class Problem implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private static final int QUOTED_LENGTH = 60;

    private final ProblemKind kind;
    private final String message;
    private final int line;
    private final int column;
    private final @Nullable String path;
    private final @Nullable String expected;
    private final @Nullable String found;
    private final @Nullable Range range;
    private final @Nullable String source;

    /** A stretch of text, from its first character to just after its last. It is counted as a problem's place is. */
    public record Range(int startLine, int startColumn, int endLine, int endColumn) implements Serializable {}

    private Problem(
            ProblemKind kind,
            String message,
            int line,
            int column,
            @Nullable String path,
            @Nullable String expected,
            @Nullable String found,
            @Nullable Range range,
            @Nullable String source) {
        this.kind = kind;
        this.message = message;
        this.line = line;
        this.column = column;
        this.path = path;
        this.expected = expected;
        this.found = found;
        this.range = range;
        this.source = source;
    }

    /** A problem with no place yet. The message is one line, and says all but the place. */
    public static Problem of(ProblemKind kind, String message) {
        return new Problem(kind, message, 0, 0, null, null, null, null, null);
    }

    /** Plumbing for messages: quotes a user's text, cut short, and with invisible characters spelled out. */
    public static String quote(CharSequence text) {
        return quote(text, QUOTED_LENGTH);
    }

    /** Plumbing for messages: quotes a user's text, cut at so many characters. */
    public static String quote(CharSequence text, int maxLength) {
        StringBuilder quoted = new StringBuilder("'");
        text.codePoints().limit(maxLength).forEach(c -> {
            if (Source.isInvisible(c)) {
                quoted.append("\\u%04X".formatted(c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        boolean cut = text.codePoints().skip(maxLength).findAny().isPresent();
        return quoted.append(cut ? "...'" : "'").toString();
    }

    /** This problem at a line and column, both counted from 1. A range moves with it. */
    public Problem at(int line, int column) {
        int down = line - this.line;
        int right = column - this.column;
        Range moved = range == null
                ? null
                : new Range(
                        range.startLine + down, range.startColumn + (range.startLine == this.line ? right : 0),
                        range.endLine + down, range.endColumn + (range.endLine == this.line ? right : 0));
        return new Problem(kind, message, line, column, path, expected, found, moved, source);
    }

    Problem within(Range range) {
        return new Problem(kind, message, line, column, path, expected, found, range, source);
    }

    /** Plumbing for readers: this problem as one of another source than the one that was read, such as a library. */
    public Problem inSource(String source) {
        return new Problem(kind, message, line, column, path, expected, found, range, source);
    }

    /** Plumbing for readers: this problem at a JSON path, such as {@code $.term[2]}. */
    public Problem atPath(String path) {
        return new Problem(kind, message, line, column, path, expected, found, range, source);
    }

    /** Plumbing for readers: this problem with the types that were expected and found, as they print. */
    public Problem withTypes(String expected, String found) {
        return new Problem(kind, message, line, column, path, expected, found, range, source);
    }

    public ProblemKind kind() {
        return kind;
    }

    public String message() {
        return message;
    }

    public OptionalInt line() {
        return line == 0 ? OptionalInt.empty() : OptionalInt.of(line);
    }

    /** The column, counted in code points from 1. */
    public OptionalInt column() {
        return line == 0 ? OptionalInt.empty() : OptionalInt.of(column);
    }

    /** The text that the problem is about. It has the line and column in it: for {@code a / b}, those of the sign. */
    public Optional<Range> range() {
        return line == 0
                ? Optional.empty()
                : Optional.of(range != null ? range : new Range(line, column, line, column + 1));
    }

    /** The name of the source that has the place, if it is not the one that was read but a library. */
    public Optional<String> source() {
        return Optional.ofNullable(source);
    }

    public Optional<String> path() {
        return Optional.ofNullable(path);
    }

    public Optional<String> expected() {
        return Optional.ofNullable(expected);
    }

    public Optional<String> found() {
        return Optional.ofNullable(found);
    }

    /** The exception that carries this problem. */
    public SymanticsException exception() {
        return new SymanticsException(this, null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem that
                && kind == that.kind
                && message.equals(that.message)
                && line == that.line
                && column == that.column
                && Objects.equals(path, that.path)
                && Objects.equals(expected, that.expected)
                && Objects.equals(found, that.found)
                && Objects.equals(source, that.source);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, message, line, column, path, expected, found, source);
    }

    /** The place and the message on one line: {@code 1:5: expected Int, found Bool (at $[2])}. */
    @Override
    public String toString() {
        return (source == null ? "" : source + (line == 0 ? ": " : ":"))
                + (line == 0 ? "" : line + ":" + column + ": ")
                + message
                + (path == null ? "" : " (at " + path + ")");
    }
}
