package dev.symantics;

import io.vavr.control.Either;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.BitSet;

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

    /** Whether any character between two offsets stands for bytes that could not be decoded. */
    public boolean isDamaged(int from, int to) {
        return !damaged.isEmpty() && !damaged.get(from, to).isEmpty();
    }

    /** The problem of the first damaged character at or after an offset, which must have one. */
    public Problem damage(int from) {
        String message = "this character is not valid UTF-8; the file may be in a legacy code page: save it as UTF-8";
        return place(Problem.of(ProblemKind.INPUT, message), damaged.nextSetBit(from));
    }

    /** Whether a character is white space as people type and paste it, non-breaking and zero-width spaces included. */
    public static boolean isSpace(int c) {
        return c == ' '
                || Character.isWhitespace(c)
                || (c > 0x7F && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF || c == 0x85));
    }

    /** Gives a problem the line and column of an offset. A line ends with LF, CRLF or CR. */
    public Problem place(Problem problem, int offset) {
        int end = Math.min(offset, text.length());
        int line = 1;
        int start = 0;
        for (int i = 0; i < end; i++) {
            if (endsLine(i)) {
                line++;
                start = i + 1;
            }
        }
        return problem.at(line, text.codePointCount(start, end) + 1);
    }

    /** A problem as a person reads it: the name, place and message, then a short excerpt with a caret under it. */
    public String describe(Problem problem) {
        if (problem.line().isEmpty()) {
            return name + ": " + problem;
        }
        int start = 0;
        for (int line = problem.line().getAsInt(); line > 1 && start < text.length(); start++) {
            if (endsLine(start)) {
                line--;
            }
        }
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
        return name + ":" + problem + "\n"
                + before + new String(shown, 0, Math.min(shown.length, 2 * EXCERPT_RADIUS)) + after + "\n"
                + " ".repeat(before.length() + column - skipped) + "^";
    }

    private boolean endsLine(int offset) {
        char c = text.charAt(offset);
        return c == '\n' || (c == '\r' && !text.startsWith("\n", offset + 1));
    }

    /** Whether a terminal would act on a character or hide it, and not show it. */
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
