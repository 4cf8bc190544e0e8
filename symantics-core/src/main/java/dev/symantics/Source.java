package dev.symantics;

import io.vavr.control.Either;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of an input, decoded as people save it, which can place a problem and show it.
 *
 * <p>Bytes are UTF-8, or UTF-16 or UTF-32 where a byte-order mark or the pattern of zero bytes says so. A byte that
 * fits none is kept as a {@linkplain #isDamaged damaged} character: harmless in a comment, a problem anywhere else.
 */
public final class Source {
    private static final int EXCERPT_RADIUS = 40;

    private final String name;
    private final String text;
    private final BitSet damaged;

    /** Worked out at the first problem, since a sound input never needs it. */
    private volatile int @Nullable [] lineStarts;

    Source(String name, String text, BitSet damaged) {
        this.name = name;
        this.text = text;
        this.damaged = damaged;
    }

    /** Text that is already a string. */
    public static Source of(String text) {
        return of("<text>", text);
    }

    /** Text that is already a string, with the name that problems show for it. */
    public static Source of(String name, String text) {
        return new Source(name, text.startsWith("\uFEFF") ? text.substring(1) : text, new BitSet(0));
    }

    /** Reads a file within the default limits. */
    public static Either<Problem, Source> read(Path file) {
        return read(file, Limits.DEFAULT);
    }

    /** Reads a file. */
    public static Either<Problem, Source> read(Path file, Limits limits) {
        if (Files.isDirectory(file)) {
            return refuse("this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in, limits);
        } catch (NoSuchFileException e) {
            return refuse("there is no such file");
        } catch (AccessDeniedException e) {
            return refuse("there is no permission to read this file");
        } catch (IOException e) {
            return refuse("the file cannot be read: " + e.getMessage());
        }
    }

    /** Reads a stream to its end, and leaves it open. */
    public static Either<Problem, Source> read(String name, InputStream in, Limits limits) {
        try {
            byte[] bytes = in.readNBytes(limits.maxInput());
            return in.read() >= 0 ? Either.left(limits.tooLong()) : Either.right(Decoding.decode(name, bytes));
        } catch (IOException e) {
            return refuse("the input cannot be read: " + e.getMessage());
        }
    }

    private static Either<Problem, Source> refuse(String message) {
        return Either.left(Problem.of(ProblemKind.INPUT, message));
    }

    public String name() {
        return name;
    }

    /** The text, less any byte-order mark. Offsets count its {@code char}s from 0. */
    public String text() {
        return text;
    }

    /** The part of this source between two offsets, as a source of its own. */
    public Source slice(int from, int to) {
        return new Source(name, text.substring(from, to), damaged.get(from, to));
    }

    /** Plumbing for readers: whether a character between two offsets stands for bytes that could not be decoded. */
    public boolean isDamaged(int from, int to) {
        return !damaged.isEmpty() && !damaged.get(from, to).isEmpty();
    }

    /** Plumbing for readers: the problem of the first damaged character from an offset on, which must have one. */
    public Problem damage(int from) {
        String message = "this character is not valid UTF-8; the file may be in a legacy code page: save it as UTF-8";
        return place(Problem.of(ProblemKind.INPUT, message), damaged.nextSetBit(from));
    }

    /** Plumbing for readers: whether a character is white space, non-breaking and zero-width spaces included. */
    public static boolean isSpace(int c) {
        return c == ' '
                || Character.isWhitespace(c)
                || (c > 0x7F && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF || c == 0x85));
    }

    /** Gives a problem the line and column of an offset. A line ends with LF, CRLF or CR. */
    public Problem place(Problem problem, int offset) {
        return problem.at(lineOf(offset), columnOf(offset));
    }

    /** Gives a problem the line and column of an offset, and the range between two offsets around that. */
    public Problem place(Problem problem, int offset, int from, int to) {
        return place(problem, offset).within(new Problem.Range(lineOf(from), columnOf(from), lineOf(to), columnOf(to)));
    }

    /**
     * A problem as a person reads it: the name, place and message, then a short excerpt with a caret under it. A problem
     * of {@linkplain Problem#source another source} has that one's name, and no excerpt.
     */
    public String describe(Problem problem) {
        String heading = problem.source().isPresent()
                ? problem.toString()
                : name + (problem.line().isEmpty() ? ": " : ":") + problem;
        if (problem.line().isEmpty() || !problem.source().orElse(name).equals(name)) {
            return heading;
        }
        int line = Math.max(1, problem.line().getAsInt());
        int start = line > lineStarts().length ? text.length() : lineStarts()[line - 1];
        int column = problem.column().getAsInt() - 1;
        int skipped = Math.max(0, column - EXCERPT_RADIUS);
        int[] shown = text.substring(start)
                .codePoints()
                .takeWhile(c -> c != '\n' && c != '\r')
                .skip(skipped)
                .limit(2 * EXCERPT_RADIUS + 1)
                .map(c -> isSpace(c) ? ' ' : isInvisible(c) ? '?' : c)
                .toArray();
        String before = skipped > 0 ? "  ..." : "  ";
        String after = shown.length > 2 * EXCERPT_RADIUS ? "..." : "";
        return heading + "\n"
                + before + new String(shown, 0, Math.min(shown.length, 2 * EXCERPT_RADIUS)) + after + "\n"
                + " ".repeat(before.length() + column - skipped) + "^";
    }

    private int lineOf(int offset) {
        int index = Arrays.binarySearch(lineStarts(), Math.min(offset, text.length()));
        return index >= 0 ? index + 1 : -index - 1;
    }

    private int columnOf(int offset) {
        return text.codePointCount(lineStarts()[lineOf(offset) - 1], Math.min(offset, text.length())) + 1;
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = IntStream.rangeClosed(0, text.length())
                    .filter(at -> at == 0 || endsLine(at - 1))
                    .toArray();
            lineStarts = starts;
        }
        return starts;
    }

    private boolean endsLine(int offset) {
        char c = text.charAt(offset);
        return c == '\n' || (c == '\r' && !text.startsWith("\n", offset + 1));
    }

    /** Plumbing for printers: whether a terminal would act on a character or hide it, and not show it. */
    public static boolean isInvisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }
}
