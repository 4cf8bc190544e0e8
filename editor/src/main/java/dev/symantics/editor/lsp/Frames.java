package dev.symantics.editor.lsp;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream into messages, each of which follows a header that gives its length.
 *
 * <p>LSP4J's own reader allocates whatever length a header claims, and does not find the next message after a bad header. This
 * one looks for a length at the end of any line. A body that it passes over has no line end, so that is where the next header
 * comes to stand.
 */
final class Frames {
    /** The most bytes in one message. */
    static final int LONGEST = 32 << 20;

    private static final Pattern LENGTH = Pattern.compile("(?i)content-length:\\s*([0-9]+)\\s*$");

    /** So much of the end of a line is looked at. */
    private static final int KEPT = 200;

    private static final int MOST_DIGITS = 18;

    /** What came next in the stream. */
    sealed interface Frame {}

    record Body(String json) implements Frame {}

    /** A header that cannot be followed. */
    enum Fault implements Frame {
        NO_LENGTH,
        TOO_LONG
    }

    private final InputStream in;
    private final OutputStream out;

    Frames(InputStream in, OutputStream out) {
        this.in = new BufferedInputStream(in);
        this.out = out;
    }

    /** Whether more has arrived already. */
    boolean hasWaiting() throws IOException {
        return in.available() > 0;
    }

    /** The next frame; null at the end of the stream. */
    @Nullable
    Frame read() throws IOException {
        long length = -1;
        boolean begun = false;
        for (String line = endOfLine(); line != null; line = endOfLine()) {
            Matcher header = LENGTH.matcher(line);
            if (header.find()) {
                length = header.group(1).length() > MOST_DIGITS ? Long.MAX_VALUE : Long.parseLong(header.group(1));
            } else if (line.isBlank() && begun) {
                return body(length);
            }
            begun |= !line.isBlank();
        }
        return null;
    }

    void write(String json) throws IOException {
        byte[] body = json.getBytes(StandardCharsets.UTF_8);
        out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        out.write(body);
        out.flush();
    }

    private @Nullable Frame body(long length) throws IOException {
        if (length < 0 || length > LONGEST) {
            return length < 0 ? Fault.NO_LENGTH : Fault.TOO_LONG;
        }
        byte[] bytes = in.readNBytes((int) length);
        return bytes.length < length ? null : new Body(new String(bytes, StandardCharsets.UTF_8));
    }

    private @Nullable String endOfLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c >= 0; c = in.read()) {
            if (c == '\n') {
                return line.toString();
            } else if (line.append((char) c).length() == 2 * KEPT) {
                line.delete(0, KEPT);
            }
        }
        return null;
    }
}
